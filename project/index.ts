export { needsText } from './paths.ts'
export { readProject } from './project.ts'
export type {
  ApiOperation,
  Backlink,
  FileChanges,
  FoundPage,
  LinkTarget,
  Project,
  ProjectDiagnostic,
  ProjectEditorProps,
  ProjectOptions,
  ProjectPage,
  ProjectSettings,
  SidebarItem,
  TextResult,
} from './types.ts'
