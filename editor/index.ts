'use client'

export type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
export type { Labels } from './labels.ts'
export type {
  ComponentDescription,
  ComponentViewProps,
  GlossaryEntry,
  Mode,
  PageLink,
  PropDescription,
  ReadmeEditorHandle,
  ReadmeEditorProps,
  UploadOptions,
  VariableDescription,
} from './props.ts'
export { ReadmeEditor } from './readme-editor.tsx'
