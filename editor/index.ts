'use client'

export type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
export type { Labels } from './labels.ts'
export type { ComponentDescription, ComponentViewProps, PropDescription } from '../extensions/component/description.ts'
export type { PageSetting } from '../extensions/front-matter/description.ts'
export type {
  GlossaryEntry,
  Mode,
  PageLink,
  Proposal,
  ReadmeEditorHandle,
  ReadmeEditorProps,
  Thread,
  UploadOptions,
  VariableDescription,
} from './props.ts'
export { ReadmeEditor } from './readme-editor.tsx'
