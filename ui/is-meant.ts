// A list that opens by itself takes Enter and Tab only when what was typed can hardly be ordinary text. Otherwise no
// option is active until the writer moves to one.

/** Whether some text starts a word of a name. A capital has to match, so that `<<END` does not mean `endpoint`. */
export function isStartOf(typed: string, name: string): boolean {
  const text = /\p{Lu}/u.test(typed) ? name : name.toLowerCase()
  const at = text.indexOf(typed)
  return typed !== '' && at >= 0 && !/[\p{L}\p{N}]/u.test(text.charAt(at - 1))
}

/** Whether the writer plainly means the first option of a list, whose label is given. */
export function isMeant(typed: { trigger: string; query: string; startsBlock: boolean }, label: string): boolean {
  const { trigger, query, startsBlock } = typed
  // Not `GET /cards`, or `/table.csv`.
  if (trigger === '/') return startsBlock && /^[\p{L}\p{M}\p{N} ]*$/u.test(query)
  // Not `:100`, `:id`, or `:name` for `:name_badge:`.
  if (trigger === ':')
    return /^[a-z]\w\w/.test(query) && label.startsWith(`:${query}`) && label[query.length + 1] !== '_'
  // No line ends in an open bracket and the start of a name. But `@ann` and `#tag` are complete as they stand.
  return /[{<[(]$/.test(trigger) && isStartOf(query.replace(/^(?:user\.|glossary:)(?=.)/, ''), label)
}
