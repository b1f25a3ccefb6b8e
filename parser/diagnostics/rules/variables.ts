import { toString } from 'mdast-util-to-string'
import type { Excerpt } from '../../excerpt.ts'
import { walk } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import { isElement, propsOf } from '../../props.ts'
import type { Place } from '../place.ts'
import { ELEMENTS, fix, on, quoted, type Range, type Rule } from '../rule.ts'
import { holdsMarkdown, onText, tagsOf } from '../spelling.ts'
import { attributesOf } from './attributes.ts'

/** Both forms, as they are read in code and attributes. `${user.x}` and `{{user.x}}` belong to other languages. */
const VARIABLE = /(?<!\\)<<([\p{L}\p{N}_][\p{L}\p{N} _.:-]{0,99})>>|(?<![\\${])\{user\.(\w+)\}/gu

function* variablesIn(source: Excerpt): Generator<{ name: string; legacy: boolean; at: Range }> {
  for (const { 0: all, 1: legacy, 2: name, index } of source.text.matchAll(VARIABLE)) {
    yield { name: name ?? legacy.trim(), legacy: !name, at: source.range(index, index + all.length) }
  }
}

function askForTerm(term: string, at: Range, place: Place): void {
  const message = `The glossary has no term ${quoted(term)}, so readers get no definition.`
  place.ask((page) => page.defines('glossary', term) === false && { code: 'unknown-glossary-term', at, message })
}

function askForVariable(name: string, at: Range, place: Place): void {
  if (name.startsWith('glossary:')) return askForTerm(name.slice('glossary:'.length), at, place)
  const message = `This project has no variable ${quoted(name)}, so readers see its name in capitals.`
  place.ask((page) => page.defines('variables', name) === false && { code: 'unknown-variable', at, message })
}

const notReadIn = (where: string): string => `Variables are not filled in ${where}, so this stays as typed.`

/** Variables and glossary terms. */
export const variableRules: Rule[] = [
  on(['variable'], (node, place) => askForVariable(node.name, node, place)),
  on(['glossaryTerm'], (node, place) => askForTerm(node.term, node, place)),

  on(ELEMENTS, (node, place) => {
    if (node.name !== 'Variable' && node.name !== 'Glossary') return
    const { name, term } = propsOf(node)
    const text = toString(node).trim() || term
    if (node.name === 'Variable' && typeof name === 'string') askForVariable(name, node, place)
    if (node.name === 'Glossary' && typeof text === 'string') askForTerm(text, node, place)
  }),

  on(['code', 'inlineCode'], (node, place) => {
    if ((node.type === 'code' && node.lang === 'mermaid') || node.value.search(VARIABLE) < 0) return
    for (const { name, at } of variablesIn(place.source())) askForVariable(name, at, place)
  }),

  on(ELEMENTS, (node, place) => {
    for (const attribute of attributesOf(node)) {
      // A caption is Markdown, and its variables are nodes.
      if (attribute.name === 'caption') continue
      for (const { name, legacy, at } of variablesIn(place.source(attribute))) {
        if (!legacy) askForVariable(name, at, place)
        else {
          const mend =
            /^\w+$/.test(name) &&
            typeof attribute.value === 'string' &&
            fix(`Write it as {user.${name}}`, place.replace(at, `{user.${name}}`))
          place.report(
            'unread-variable',
            at,
            'In an attribute only the {user.name} form of a variable is filled in.',
            mend,
          )
        }
      }
    }
  }),

  on(['link', 'image', 'definition', 'embed'], (node, place) => {
    if (!/<<.*>>|^<[\w .-]+>$|\{user[.[]/.test(node.url.slice(0, 2000))) return
    place.report(
      'unread-variable',
      node,
      `${notReadIn('the address of a Markdown link')} <a href="{user.name}"> works.`,
    )
  }),

  on(['html'], (node, place) => {
    if (!isElement(place.parent?.node, 'HTMLBlock')) return
    for (const { at } of variablesIn(place.source(node)))
      place.report('unread-variable', at, notReadIn('an HTML block'))
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    if (node.name !== 'div' || place.table || place.encodings.length || isElement(place.parent?.node, 'div')) return
    if (!place.section.isOneLine(startOf(node), endOf(node))) return
    if (holdsMarkdown(node.children, ['variable', 'glossaryTerm', 'mdxTextExpression'])) return
    const variables: Range[] = []
    walk(node, (inner) => void ((inner.type === 'variable' || inner.type === 'glossaryTerm') && variables.push(inner)))
    if (!variables.length) return
    const { opener, closer } = tagsOf(node, place)
    const gap = place.newline('blank')
    const mend =
      closer && fix('Put the tags on lines of their own', place.insert(opener[1], gap), place.insert(closer[0], gap))
    const message = notReadIn('a <div> of one line with no other Markdown')
    for (const at of variables) place.report('unread-variable', at, message, mend)
  }),

  on(['mdxTextExpression', 'mdxFlowExpression'], (node, place) => {
    const code = node.value.trim()
    if (!/^user[.[]/.test(code)) return
    const [, , inBrackets, afterDot] = /^user(?:\[(["'])([^"'<>{}&\\|\r\n]+)\1\]|\.(\w+(?:-\w+)+))$/.exec(code) ?? []
    const name = inBrackets ?? afterDot
    const spelling = place.table ? `<Variable name="${name}" />` : `<<${name}>>`
    const message = `${quoted(`{${code}}`)} shows as typed. In braces, a variable’s name has only letters, digits and “_”.`
    place.report(
      'not-a-variable',
      node,
      message,
      !!name?.trim() && fix(`Write it as ${spelling}`, place.replace(node, spelling)),
    )
  }),

  on(['variable'], (node, place) => {
    const source = place.source()
    if (!/^<<\s.*\s>>$/.test(source.text)) return
    const mend = fix('Show it as text', place.replace(source.range(0, 2), '&lt;&lt;'))
    place.report('accidental-variable', node, `ReadMe takes ${quoted(source.text)} for a variable.`, mend)
  }),

  onText(/\{ *user(?:\.\w+|\["\w+"\]|\['\w+'\]) *\}/g, ({ match, range }, place) => {
    const mend = fix('Show it as text', place.replace(range(0, 1), '<span>\\{</span>'))
    place.report(
      'accidental-variable',
      range(),
      `ReadMe takes ${quoted(match[0])} for a variable, even when it is escaped.`,
      mend,
    )
  }),
]
