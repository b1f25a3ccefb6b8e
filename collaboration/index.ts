export type { Collaboration } from '../kit/sharing.ts'
export type { CollaborationUser } from './editor/carets.ts'
export { collaboration, type CollaborationOptions } from './editor/collaboration.ts'
export { markdownToYDoc, updateYDoc, yDocToMarkdown } from './server.ts'
