'use client'

export type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
export type { Labels } from './labels.ts'
export type { ComponentDescription, ComponentViewProps, PropDescription } from '../extensions/component/description.ts'
export type { GlossaryEntry } from '../extensions/glossary/description.ts'
export type { VariableDescription } from '../extensions/variable/description.ts'
export type { Mode, PageLink, ReadmeEditorHandle, ReadmeEditorProps, UploadOptions } from './props.ts'
export { ReadmeEditor } from './readme-editor.tsx'
