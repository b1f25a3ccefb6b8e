// The two bindings that are compared. Each does what its editor plugin does, up to the ProseMirror document.
import type { Node } from '@tiptap/pm/model'
import { Transform } from '@tiptap/pm/transform'
import type { EditorView } from '@tiptap/pm/view'
import { initProseMirrorDoc, ProsemirrorBinding, prosemirrorToYDoc, updateYFragment } from '@tiptap/y-tiptap'
import type { Doc, XmlElement } from 'yjs'
import { markdownToYDoc } from '../collaboration/index.ts'
import { rootOf } from '../collaboration/layout.ts'
import { contentOf } from '../collaboration/shared-page.ts'
import { languageOf } from '../kit/language.ts'
import { openPage } from '../schema/page.ts'

const section = (n: number): string =>
  `## Part ${n}\n\nA paragraph with **bold** text, \`code\` and a [link](/to/${n}), long enough to be a sentence.\n\n` +
  `- One item\n- Another item\n\n| Key | Value |\n| --- | --- |\n| a | ${n} |\n`

/** A page with this many sections, each of four blocks. */
export const pageOf = (sections: number): string => Array.from({ length: sections }, (_, n) => section(n)).join('\n')

const language = languageOf()

/** How a binding seeds a page, and what a writer does with it. */
export interface Binding {
  name: string
  seed(page: string): Doc
  open(doc: Doc): { edit(change: (content: Node) => Node): void; show(): Node }
}

/** Ours. */
export const ours: Binding = {
  name: 'readme-editor',
  seed: (page) => markdownToYDoc(page),
  open(doc) {
    const content = contentOf(rootOf(doc).get(0) as XmlElement, language)
    doc.on('beforeObserverCalls', (transaction) => content.sequence.noteDeletions(transaction))
    content.tree.read()
    return {
      edit: (change) => doc.transact((transaction) => void content.write(transaction, change(content.tree.read()))),
      show: () => content.tree.read(),
    }
  },
}

/** y-tiptap's. */
export const stock: Binding = {
  name: 'y-tiptap',
  seed: (page) => prosemirrorToYDoc(openPage(page, language).doc, 'default'),
  open(doc) {
    const fragment = doc.getXmlFragment('default')
    const { meta } = initProseMirrorDoc(fragment, language.schema)
    const binding = new ProsemirrorBinding(fragment, meta.mapping)
    // y-tiptap's binding reads only the schema from its view.
    binding.prosemirrorView = { state: { schema: language.schema } } as EditorView
    fragment.observeDeep((_, { changedParentTypes }) => {
      for (const type of changedParentTypes.keys()) meta.mapping.delete(type as unknown as XmlElement)
    })
    const read = (): Node => language.schema.topNodeType.create(null, binding['createDocumentContent']())
    return { edit: (change) => doc.transact(() => updateYFragment(doc, fragment, change(read()), binding)), show: read }
  },
}

/** The position at the end of a section's paragraph. */
export const endOfParagraph = (content: Node, sectionIndex: number): number =>
  content.resolve(0).posAtIndex(sectionIndex * 4 + 2) - 1

/** Types a letter there. */
export const typeIn = (content: Node, sectionIndex: number): Node =>
  new Transform(content).insert(endOfParagraph(content, sectionIndex), language.schema.text('x')).doc
