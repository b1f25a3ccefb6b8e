import { type AnyExtension, Extension } from '@tiptap/core'
// Each by its own path: a bundler cannot drop the other extensions from the package's root.
import { Dropcursor } from '@tiptap/extensions/drop-cursor'
import { Gapcursor } from '@tiptap/extensions/gap-cursor'
import { UndoRedo } from '@tiptap/extensions/undo-redo'
import type { MarkdownAccess } from '../extensions/editing/markdown-access.ts'
import type { Dialect } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import type { Syntax } from '../schema/syntax.ts'
import { toError } from '../util/guard.ts'
import { Clipboard } from './clipboard/clipboard.ts'
import type { CleanerSource } from './clipboard/late-cleaner.ts'
import { Mending } from './editing/mending.ts'
import { readInline, replaceWithMarkdown } from './editing/reading.ts'
import { TypedMarkdown } from './editing/typed-markdown.ts'
import { featuresOf, languageExtensions, withDefaults } from './features.ts'
import { guardHandlers } from './guard-handlers.ts'
import { trackRemovals, withClearableHistory } from './history.ts'
import { insertMarkdown, setMarkdown } from './source-commands.ts'
import { SourceStep } from './source-step.ts'
import { markdownOf, sourcePlugin } from './source.ts'

/** The options of `ReadmeKit`. */
export interface ReadmeKitOptions {
  /** @default 'readme' */
  dialect: Dialect
  /** Syntaxes to read beside the dialect. */
  syntaxes: readonly Syntax[]
  /** The page to open with, in place of the editor's `content`. */
  markdown?: string
  /** Gets what a syntax throws, and a save that would not reopen the same. @default console.error */
  onError(error: Error): void
}

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    markdownSource: {
      /**
       * Replaces the page by the smallest change. A small change is one undo step, and so is any after
       * `setMeta('samePage', true)`. Another page starts a new undo history. Throws a `RangeError` past 5 MB.
       */
      setMarkdown: (markdown: string) => ReturnType
      /** Inserts Markdown at the selection. It is saved as it was given. */
      insertMarkdown: (markdown: string) => ReturnType
    }
  }
}

const MarkdownSource = Extension.create<ReadmeKitOptions, MarkdownAccess & { opened?: Page }>({
  name: 'markdownSource',

  addStorage: () => ({
    markdownOf,
    readInline,
    replaceWithMarkdown,
    bringsMarkdown: (tr) => tr.steps.some((step) => step instanceof SourceStep),
  }),

  onBeforeCreate() {
    const { markdown } = this.options
    this.storage.opened = openPage(markdown ?? '', { ...featuresOf(this.options), schema: this.editor.schema })
    if (markdown !== undefined) this.editor.options.content = this.storage.opened.doc.toJSON()
  },

  addCommands: () => ({
    setMarkdown:
      (markdown) =>
      ({ state, tr, dispatch }) => {
        if (dispatch) setMarkdown(state, tr, markdown)
        return true
      },
    insertMarkdown:
      (markdown) =>
      ({ state, tr, dispatch }) =>
        !dispatch || insertMarkdown(state, tr, markdown),
  }),

  addProseMirrorPlugins() {
    return [sourcePlugin(() => this.storage.opened as Page, this.options.onError), trackRemovals()]
  },
})

/** What `ReadmeKit` and `<ReadmeEditor/>` do differently, so that the editor's first load holds less. */
interface KitParts {
  cleaner: CleanerSource
  /** Changes a built-in extension of the dialect. */
  adapt?(extension: AnyExtension): AnyExtension
  /** Called before an editor is made. */
  prepare?(): void
}

/** Makes the kit. */
export const createKit = ({
  cleaner,
  adapt = (extension) => extension,
  prepare,
}: KitParts): Extension<ReadmeKitOptions> =>
  Extension.create<ReadmeKitOptions>({
    name: 'readmeKit',

    addOptions: () => ({ dialect: 'readme', syntaxes: [], onError: (error) => console.error(error) }),

    addExtensions() {
      prepare?.()
      const options = withDefaults(this.options)
      const fromHost = new Set(options.syntaxes.flatMap(({ extensions = [] }) => extensions))
      const report = (error: unknown) => this.options.onError(toError(error))
      return [
        ...languageExtensions(options).map((each) => (fromHost.has(each) ? guardHandlers(each, report) : adapt(each))),
        MarkdownSource.configure(this.options),
        // Enough that undoing everything gets back to the opened page.
        withClearableHistory(UndoRedo).configure({ depth: 1000 }),
        Gapcursor,
        Dropcursor.configure({ color: false, class: 'rme-drop-cursor', width: 2 }),
        Clipboard.configure({ onError: this.options.onError, cleaner }),
        TypedMarkdown,
        Mending,
      ]
    },
  })
