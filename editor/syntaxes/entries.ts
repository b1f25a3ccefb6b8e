import type { Editor } from '@tiptap/core'
import type { Fragment, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, NodeSelection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { Puzzle } from 'lucide'
import { useEffect, useState } from 'react'
import { insertBlock, insertInline } from '../../extensions/editing/insert-block.ts'
import { readBlocks, readInline, SENTENCE_START } from '../../kit/editing/reading.ts'
import { latestPage } from '../../kit/source.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { parseTree } from '../../parser/tree.ts'
import type { SyntaxChoice } from '../../schema/syntax.ts'
import { hostOf } from '../host.ts'
import type { Entry } from '../menus/insert/entry.ts'
import { openLinkEditor } from '../menus/menu-keys.ts'
import { openSettings } from '../views/index.ts'
import { describeLink } from './links.ts'
import { pickersOf } from './pickers.ts'

/** The plain text directly before a position. */
const textBefore = ({ nodeBefore }: ResolvedPos): string => nodeBefore?.text?.slice(-200) ?? ''

const insertAll = (tr: Transaction, content: Fragment): boolean =>
  content.content.every((node) => {
    const from = tr.selection.from
    if (!insertInline(tr, node)) return false
    for (const mark of node.marks) tr.addMark(from, tr.selection.from, mark)
    return true
  })

/** Inserts a sample, and selects what the writer will want to replace: its text, or all of an atom. */
function insertSample(state: EditorState, tr: Transaction, markdown: string): boolean {
  const block = readBlocks(state, markdown).child(0)
  if (block.type.name !== 'paragraph') {
    if (!insertBlock(tr, block)) return false
    const { $from } = tr.selection
    if (tr.selection instanceof TextSelection) tr.setSelection(TextSelection.create(tr.doc, $from.start(), $from.end()))
    return true
  }
  if (!insertAll(tr, block.content)) return false
  const last = block.lastChild!
  const [from, to] = [tr.selection.from - last.nodeSize, tr.selection.from]
  const edge = Number(!last.isLeaf)
  const isAtom = last.isLeaf && !last.isText
  tr.setSelection(isAtom ? NodeSelection.create(tr.doc, from) : TextSelection.create(tr.doc, from + edge, to - edge))
  return true
}

/** Opens the form of a sample that typing cannot replace: an atom, or a link. */
function openForm(editor: Editor): void {
  const { selection } = editor.state
  if (selection instanceof NodeSelection) openSettings(editor)
  else if (selection.$from.nodeAfter?.marks.some((mark) => describeLink(mark, hostOf(editor)))) openLinkEditor(editor)
}

/** The entries of the syntaxes in the `/` menu. */
export function syntaxEntries(editor: Editor): Entry[] {
  const { props, labels } = hostOf(editor)
  const say = labels.syntaxWords
  const entries = (props.syntaxes ?? []).flatMap(({ name, inserts = [] }) =>
    inserts.map(({ label, description, markdown }): Entry => {
      const shown = { label: say(label), description: description && say(description), keywords: name }
      const entry = { ...shown, icon: Puzzle, group: labels.syntaxGroup }
      if (pickersOf(editor).some(({ trigger }) => markdown.endsWith(trigger)))
        return { ...entry, open: ({ view }) => view.dispatch(view.state.tr.insertText(markdown)) }
      return {
        ...entry,
        edit: (chain) => chain.command(({ tr }) => insertSample(editor.state, tr, markdown)),
        open: openForm,
      }
    }),
  )
  return [...new Map(entries.map((entry) => [entry.label, entry])).values()]
}

/** Inserts a choice as if it were typed, so that it joins what stands before it, as `[[Page]]` does a `!`. */
function insertChoice(state: EditorState, tr: Transaction, markdown: string): boolean {
  const before = textBefore(tr.selection.$from)
  const text = SENTENCE_START + before + markdown
  const last = childrenOf(parseTree(text, latestPage(state).language.grammar).children[0]).at(-1)
  const start = Math.min(last?.position?.start.offset ?? Infinity, text.length - markdown.length)
  const content = last?.type === 'text' ? readInline(state, markdown) : readInline(state, text.slice(start))
  // After an open bracket, it is part of something that is still being typed.
  if (!content || /\[[^\]]*$/.test(before)) return !!tr.insertText(markdown)
  if (last?.type !== 'text') tr.delete(tr.selection.from - (text.length - markdown.length - start), tr.selection.from)
  return insertAll(tr, content)
}

const NONE: Entry[] = []

/** What the syntaxes offer for a trigger typed at `from`, or nothing if it is not theirs. Late answers are dropped. */
export function useSyntaxChoices(editor: Editor, trigger: string, query: string, from: number): Entry[] | undefined {
  const [found, setFound] = useState(NONE)
  useEffect(() => {
    const pickers = pickersOf(editor).filter((picker) => picker.trigger === trigger)
    if (!pickers.length) return
    const before = textBefore(editor.state.doc.resolve(from))
    const toEntry = ({ label, description, markdown }: SyntaxChoice): Entry => ({
      label,
      description,
      edit: (chain) => chain.command(({ tr }) => insertChoice(editor.state, tr, markdown)),
    })
    let isWanted = true
    const searches = pickers.map((picker) =>
      Promise.resolve()
        .then(async () => [...(await picker.search(query, before))])
        .catch((error) => (hostOf(editor).report(error), [])),
    )
    Promise.all(searches).then((lists) => {
      const choices = new Map(lists.flat().map((choice) => [choice.markdown, choice]))
      if (isWanted) setFound([...choices.values()].slice(0, 50).map(toEntry))
    })
    return () => void (isWanted = false)
  }, [editor, trigger, query, from])
  return pickersOf(editor).some((picker) => picker.trigger === trigger) ? found : undefined
}
