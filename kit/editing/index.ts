import type { AnyExtension } from '@tiptap/core'
import { Autolink } from './autolink.ts'
import { Commenting } from './commenting.ts'
import { Mending } from './mending.ts'
import { References } from './references.ts'
import { TypedMarkdown } from './typed-markdown.ts'

/** The parts of editing that need the parser, or the whole page. */
export const editingExtensions: AnyExtension[] = [TypedMarkdown, Autolink, Mending, References, Commenting]
