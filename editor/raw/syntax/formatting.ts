import { toggleBlockComment } from '@codemirror/commands'
import { EditorSelection, EditorState, type Extension, type SelectionRange } from '@codemirror/state'
import { type Command, keymap } from '@codemirror/view'
import type { Host } from '../../host.ts'
import { toolbarContents } from '../../menus/toolbar/contents.ts'
import { rawModesOf } from './raw-rules.ts'
import { nodesAround } from './source-field.ts'

type Change = Parameters<EditorState['changeByRange']>[0]
type Format = (state: EditorState, range: SelectionRange) => ReturnType<Change>

/** What starts a line of a quote, list or heading. A mark goes after it. */
const LINE_START = /^(\s*(>|([-+*]|\d+[.)]|#{1,6})\s+(\[[ xX]\]\s)?))*/

/** The selected text of each line, less the spaces at its ends, which markers must not touch. */
function selectedRuns({ doc }: EditorState, range: SelectionRange): { from: number; to: number }[] {
  const runs = []
  for (let number = doc.lineAt(range.from).number; number <= doc.lineAt(range.to).number; number++) {
    const line = doc.line(number)
    const start = Math.max(range.from, line.from + LINE_START.exec(line.text)![0].length)
    const text = doc.sliceString(start, Math.min(range.to, line.to))
    const from = start + text.length - text.trimStart().length
    if (text.trim()) runs.push({ from, to: from + text.trim().length })
  }
  return runs
}

/** Puts `marker` round the selection, or takes off the mark of `type` that it is in. */
function toggle(type: string, marker: string): Format {
  return (state, range) => {
    const runs = selectedRuns(state, range)
    const marked = (runs.length ? runs : [range]).map(({ from, to }) =>
      nodesAround(state, from, to).findLast(
        (placed) => placed.node.type === type && (from < to || (placed.from < from && from < placed.to)),
      ),
    )
    if (marked.every((placed) => placed !== undefined)) {
      const markers = [...new Map(marked.map(({ from, to }) => [from, to]))].flatMap(([from, to]) => {
        const size = /^(`+|~+)/.exec(state.sliceDoc(from, to))?.[0].length ?? marker.length
        return [
          { from, to: from + size },
          { from: to - size, to },
        ]
      })
      // At the end of the marked text the key ends the mark, as it does in rich mode.
      if (range.empty && range.head === markers[1].from) return { range: EditorSelection.cursor(markers[1].to) }
      return { changes: markers, range: range.map(state.changes(markers)) }
    }
    if (!runs.length) {
      const [from, to] = [Math.max(0, range.head - marker.length), range.head + marker.length]
      const isEmptyPair = state.sliceDoc(from, to) === marker + marker && state.sliceDoc(to, to + 1) !== marker[0]
      if (isEmptyPair) return { changes: { from, to }, range: EditorSelection.cursor(from) }
      return { changes: { from: range.head, insert: marker + marker }, range: EditorSelection.cursor(to) }
    }
    const bare = runs.filter((_run, index) => !marked[index])
    const changes = state.changes(
      bare.flatMap(({ from, to }) => [from, to].map((at) => ({ from: at, insert: marker }))),
    )
    return {
      changes,
      range: EditorSelection.range(changes.mapPos(runs[0].from, 1), changes.mapPos(runs.at(-1)!.to, -1)),
    }
  }
}

/** Makes a link, with the caret in the part that is missing. In a link, it selects the address. */
const link: Format = (state, range) => {
  const existing = nodesAround(state, range.from, range.to).find(
    ({ node, from, to }) => node.type === 'link' && range.to > from && range.from < to,
  )
  if (existing) {
    const opening = state.sliceDoc(existing.from, existing.to).lastIndexOf('](')
    const [from, to] = [existing.from + opening + 2, existing.to - 1]
    if (opening >= 0) return { range: EditorSelection.range(from, to) }
  }
  const { from, to } = existing ?? selectedRuns(state, range)[0] ?? { from: range.head, to: range.head }
  const text = state.sliceDoc(from, to)
  const isAddress = /^[a-z]+:[^\s:]\S*$/.test(text)
  const insert = isAddress ? `[](${text})` : `[${text}]()`
  const caret = text && !isAddress ? from + insert.length - 1 : from + 1
  return { changes: { from, to, insert }, range: EditorSelection.cursor(caret) }
}

function command(format: Format): Command {
  return (view) => {
    const { state } = view
    if (state.readOnly) return false
    const change = state.changeByRange((range) => format(state, range))
    view.dispatch(change, { userEvent: 'input.format', scrollIntoView: true })
    return true
  }
}

/** The commands that format, each with the name and key of its button in the toolbar. */
export function formatsOf(host: Host): { name: string; key?: string; run: Command }[] {
  return toolbarContents(host).buttons.flatMap(({ name, keys, rawMode }) => {
    const format = name === 'link' ? link : rawMode && toggle(rawMode.type, rawMode.marker)
    return format ? { name, key: keys, run: command(format) } : []
  })
}

/** The keys that format in rich mode, writing Markdown. */
export function formattingKeys(host: Host): Extension {
  const comment = () => rawModesOf(host).findLast((mode) => mode.comment)?.comment
  return [
    keymap.of([
      ...formatsOf(host).map(({ key, run }) => ({ key, run })),
      // With nothing selected, CodeMirror's own Mod-/ takes the line.
      { key: 'Mod-/', run: (view) => !view.state.selection.main.empty && toggleBlockComment(view) },
    ]),
    EditorState.languageData.of(() => [{ commentTokens: { block: comment() } }]),
  ]
}
