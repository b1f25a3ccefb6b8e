import type { Editor } from '@tiptap/core'
import type { EditorState } from '@tiptap/pm/state'
import { Puzzle } from 'lucide'
import { isBreak } from '../../../extensions/editing/structure.ts'
import { MENUS } from '../../../extensions/menus.ts'
import type { SyntaxCommand, MenuPicker } from '../../../schema/syntax-menus.ts'
import { isCell } from '../../../schema/traits.ts'
import { searchOptions } from '../../../ui/search.ts'
import { type Host, hostOf } from '../../host.ts'
import { builtInMenus, fromHost, resultsFromHost } from '../feature-menus.ts'
import { pageSearch } from '../link/page-search.ts'
import { sampleCommand } from './markdown-choices.ts'
import { typedOf } from './triggers.ts'

const MOST_HOST_CHOICES = 50

/** What the `/` and Insert menus offer at the selection. */
export function insertEntries(editor: Editor): SyntaxCommand[] {
  const host = hostOf(editor)
  const { labels, props } = host
  const added = (props.syntaxes ?? []).flatMap(({ name, inserts = [] }) =>
    inserts.map((entry) => ({ icon: Puzzle, group: labels.syntaxGroup, keywords: name, ...fromHost(entry, host) })),
  )
  const triggers = hostPickers(host).map(({ trigger }) => trigger)
  const entries = [
    ...builtInMenus(host, MENUS).flatMap(({ inserts = [] }) => inserts),
    // Syntaxes that share a part, as two kinds of wiki link do, list the same entry.
    ...new Map(added.map((entry) => [entry.label, entry])).values(),
  ]
    .filter(({ when }) => !when || when(editor.state))
    .map((entry) => sampleCommand(entry, triggers))

  // Groups are listed in the order of their first entries, but these two come last.
  const last: (string | undefined)[] = [labels.insertGroupInline, labels.insertGroupAdvanced]
  const groups = Array.from(new Set(entries.map(({ group }) => group))).sort(
    (a, b) => last.indexOf(a) - last.indexOf(b),
  )
  return groups.flatMap((group) => entries.filter((entry) => entry.group === group))
}

/** Makes a picker safe to use whose search runs the host's code. */
function guarded(picker: MenuPicker, host: Host): MenuPicker {
  return {
    ...picker,
    async search(query, before) {
      // The list calls this while React renders, when the host's code must not set state.
      await Promise.resolve()
      try {
        return resultsFromHost([...(await picker.search(query, before))].slice(0, MOST_HOST_CHOICES), host)
      } catch (error) {
        host.report(error)
        return []
      }
    },
  }
}

function hostPickers(host: Host): MenuPicker[] {
  return (host.props.syntaxes ?? []).flatMap(({ pickers = [] }) =>
    pickers.map((picker) =>
      guarded({ ...fromHost(picker, host), search: (...typed) => picker.search(...typed) }, host),
    ),
  )
}

/** Whether the trigger starts a block. In a cell, where Enter only breaks the line, any line counts as one. */
function startsBlock(state: EditorState): boolean {
  const $from = state.doc.resolve(typedOf(state)?.range.from ?? 0)
  return $from.parentOffset === 0 || (isBreak($from.nodeBefore) && isCell($from.node(-1)))
}

// Triggers are looked for after each key.
const cache = new WeakMap<Editor, { props: Host['props']; pickers: MenuPicker[] }>()

/** Every picker, the host's first. One of the host's takes the place of the built-in ones with its trigger. */
export function pickersOf(editor: Editor): MenuPicker[] {
  const host = hostOf(editor)
  const cached = cache.get(editor)
  if (cached?.props === host.props) return cached.pickers
  const slash: MenuPicker = {
    trigger: '/',
    label: host.labels.insert,
    query: /^(?!\s)[^/]*$/,
    search: (query) => searchOptions(insertEntries(editor), query),
    // `GET /cards` and `/data.csv` are ordinary text.
    selectsFirst: (query) => startsBlock(editor.state) && /^[\p{L}\p{M}\p{N} ]*$/u.test(query),
  }
  const added = hostPickers(host)
  const pages = host.props.searchPages ? [guarded(pageSearch(editor), host)] : []
  const builtIn = [slash, ...pages, ...builtInMenus(host, MENUS).flatMap(({ pickers = [] }) => pickers)]
  const pickers = [...added, ...builtIn.filter(({ trigger }) => !added.some((picker) => picker.trigger === trigger))]
  cache.set(editor, { props: host.props, pickers })
  return pickers
}
