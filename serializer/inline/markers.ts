import type { Mark } from '@tiptap/pm/model'
import type { PhrasingContent } from 'mdast'
import { isElement } from '../../parser/props.ts'
import { markMapping, type MarkWriter } from '../../schema/mapping.ts'
import type { Save } from '../context.ts'
import { stringify } from '../handlers/index.ts'
import { verbatim } from '../handlers/verbatim.ts'
import { patchTag } from '../tag.ts'
import type { Unit } from './match-source.ts'
import type { Span } from './spans.ts'

/** How a span is written. */
export interface Spelling {
  open: string
  close: string
  /** Whether no escapes are read between the two. */
  isLiteral: boolean
}

/**
 * The ways to spell a span, from the most readable to the most robust. `html` is for places where Markdown is not
 * parsed.
 */
export type Form = 'usual' | 'plain' | 'sure' | 'html'

const CONTENT = 'CONTENT\u4E00'

function mdastOf(mark: Mark, content: string, save: Save, how?: Partial<MarkWriter>): PhrasingContent {
  const mapping = markMapping(mark)
  const { dialect } = save.language
  return mapping ? mapping.write(mark, [verbatim(content)], { dialect, prefersTag: false, ...how }) : verbatim(content)
}

function codeSpelling(mark: Mark, code: string, save: Save): Spelling {
  const text = stringify(mdastOf(mark, code, save), save)
  const size = (text.length - code.length) / 2
  return { open: text.slice(0, size), close: text.slice(text.length - size), isLiteral: true }
}

/** Whether a link's text is its own URL, so that GFM would autolink it. */
function isAddress(mark: Mark, text: string, save: Save): boolean {
  const { attrs } = mark
  if (mdastOf(mark, '', save).type !== 'link' || attrs.title || /[\s<>]/.test(text)) return false
  return (
    (attrs.href === text && /^[a-z][\w+.-]+:/i.test(text)) ||
    (attrs.href === `http://${text}` && /^www\./i.test(text)) ||
    attrs.href === `mailto:${text}`
  )
}

function sourceSpelling({ mark, old }: Span, save: Save): Spelling | undefined {
  if (!old) return
  const isAutolink = old.source.type === 'link' && !old.open.startsWith('[')
  const spelling = { open: old.open, close: old.close, isLiteral: isAutolink || !!mark.type.spec.code }
  if (old.mark.eq(mark)) return spelling
  const [before, after] = [old.mark, mark].map((each) =>
    markMapping(each)?.write(each, [], { dialect: save.language.dialect, prefersTag: true }),
  )
  return isElement(old.source) && isElement(before) && isElement(after)
    ? { ...spelling, open: patchTag(old.open, before, after) }
    : undefined
}

/** Spells a span: as the source does if `form` allows, and otherwise through its mapping. */
export function spellSpan(span: Span, units: readonly Unit[], form: Form, save: Save): Spelling {
  const { mark } = span
  const old = form === 'usual' ? sourceSpelling(span, save) : undefined
  if (old) return old
  const held = units.slice(span.from, span.to)
  const text = held.map((unit) => unit.text).join('')
  if (mark.type.spec.code) return codeSpelling(mark, text, save)

  const tag = markMapping(mark)?.tag
  const isSure = form === 'sure' || form === 'html'
  if (isSure && tag) return { open: `<${tag}>`, close: `</${tag}>`, isLiteral: false }
  if (
    !isSure &&
    mark.type.name === 'link' &&
    !span.inner.length &&
    held.every((unit) => unit.text) &&
    isAddress(mark, text, save)
  ) {
    if (form === 'usual') return { open: '', close: '', isLiteral: true }
    // MDX takes `<https://…>` for a tag, and rejects the page.
    if (save.language.dialect === 'gfm' && (!mark.attrs.href.startsWith('http://www.') || mark.attrs.href === text))
      return { open: '<', close: '>', isLiteral: true }
  }
  // Underscores do not work inside a word.
  const options = form === 'usual' ? undefined : ({ emphasis: '*', strong: '*' } as const)
  const [open, close] = stringify(
    mdastOf(mark, CONTENT, save, { text, prefersTag: form === 'html' }),
    save,
    options,
  ).split(CONTENT)
  return { open, close: close ?? '', isLiteral: false }
}
