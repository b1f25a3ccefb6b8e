import type { ResolvedPos } from '@tiptap/pm/model'
import type { MenuPicker } from '../../../schema/syntax-menus.ts'
import { isStartOf } from '../../../ui/search.ts'
import type { Typed } from './triggers.ts'

const LONGEST_QUERY = 40
const DEFAULT_QUERY = /^(?!\s)[^[\]]*$/
/** What can stand before a word. So `and/or`, `12:30`, `${x}` and `/users/{id}` open nothing. */
const BEFORE_WORD = /^$|[\s(["'“‘\u3000-\u30FF\u4E00-\u9FFF\uFF00-\uFFEF]/

/** The nearest trigger before a position whose picker takes the text after it. An input method's text always counts. */
export function findTrigger($pos: ResolvedPos, pickers: MenuPicker[], isComposing: boolean): Typed | undefined {
  const { parent, parentOffset, nodeBefore, pos } = $pos
  if (!nodeBefore?.isText || parent.type.spec.code || nodeBefore.marks.some((mark) => mark.type.spec.code)) return
  const text = parent.textBetween(Math.max(0, parentOffset - LONGEST_QUERY), parentOffset, undefined, '\n')
  const isCut = parentOffset > LONGEST_QUERY
  for (let index = text.length - 1; index >= Number(isCut) && text[index] !== '\n'; index--) {
    for (const { trigger, query: pattern = DEFAULT_QUERY, startsWord = trigger.length === 1 } of pickers) {
      if (!text.startsWith(trigger, index) || (startsWord && !BEFORE_WORD.test(text.charAt(index - 1)))) continue
      const query = text.slice(index + trigger.length)
      const range = { from: pos - text.length + index, to: pos }
      // A span of code that is still being typed has no mark yet.
      const isInCode = text.slice(0, index).split('`').length % 2 === 0
      // `search`, because `test` keeps state in a host's pattern with the `g` flag.
      if (!isInCode && (isComposing || query.search(pattern) >= 0)) return { trigger, query, range }
    }
  }
}

/** Whether Enter and Tab take a picker's first line. They do only when what was typed is unlikely to be ordinary text. */
export function selectsFirst(picker: MenuPicker, query: string, label: string): boolean {
  if (picker.selectsFirst) return picker.selectsFirst(query, label)
  // A line seldom ends in an open bracket and the start of a name, but `@ann` and `#tag` are complete as they stand.
  return /[{<[(]$/.test(picker.trigger) && isStartOf(query, label)
}
