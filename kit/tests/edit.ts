import { Transform } from '@tiptap/pm/transform'
import { expect } from 'vitest'
import { openMarkdown } from '../markdown.ts'

/** Edits to a document, by the text that they are near. */
class Edit extends Transform {
  get schema() {
    return this.doc.type.schema
  }

  /** The range of the first occurrence of some text. */
  range(text) {
    let found
    this.doc.descendants((node, pos) => {
      if (!found && node.text?.includes(text)) found = pos + node.text.indexOf(text)
    })
    if (found === undefined) throw new Error(`"${text}" is not in ${this.doc}`)
    return [found, found + text.length]
  }

  /** The position of the nth node of a type. */
  find(type, nth = 0) {
    const found = []
    this.doc.descendants((node, pos) => void (node.type.name === type && found.push(pos)))
    return found[nth]
  }

  /** Types after some text, with its marks. */
  type(after, text) {
    const [, pos] = this.range(after)
    return this.insert(pos, this.schema.text(text, this.doc.resolve(pos).nodeBefore.marks))
  }

  erase(text) {
    return this.delete(...this.range(text))
  }

  mark(text, name, attrs) {
    return this.addMark(...this.range(text), this.schema.mark(name, attrs))
  }

  unmark(text, name) {
    return this.removeMark(...this.range(text), this.schema.marks[name])
  }

  set(type, attrs, nth) {
    const pos = this.find(type, nth)
    return this.setNodeMarkup(pos, null, { ...this.doc.nodeAt(pos).attrs, ...attrs })
  }

  remove(type, nth) {
    const pos = this.find(type, nth)
    return this.delete(pos, pos + this.doc.nodeAt(pos).nodeSize)
  }

  /** Adds the blocks that some Markdown means after the nth node of a type, or with `inner` their children. */
  add(type, nth, markdown, inner = false) {
    const pos = this.find(type, nth)
    const { doc } = openMarkdown(markdown, { dialect: this.schema.nodes.callout ? 'readme' : 'gfm' })
    return this.insert(pos + this.doc.nodeAt(pos).nodeSize, inner ? doc.firstChild.content : doc.content)
  }
}

/** What a page is saved as after an edit. It checks that this reopens as the edited document, unless told not to. */
export function edited(source, change, { reopens = true, ...options } = {}) {
  return opened(source, options)(change, { reopens })
}

/** Opens a page once, and gives `edited` for it. Each edit starts from the page as it was opened. */
export function opened(source, options = {}) {
  const { doc, save } = openMarkdown(source, options)
  return (change, { reopens = true } = {}) => {
    const edit = new Edit(doc)
    change(edit)
    const saved = save(edit.doc)
    if (reopens) expect(openMarkdown(saved, options).doc.toJSON()).toEqual(edit.doc.toJSON())
    return saved
  }
}

/** Checks that a letter typed after some text is the only change. */
export function expectOneLetter(source, after, options) {
  expect(edited(source, (edit) => edit.type(after, 'Q'), options)).toBe(source.replace(after, () => `${after}Q`))
}
