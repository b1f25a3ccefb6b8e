import { Node } from '@tiptap/core'
import { expect, test } from 'vitest'
import { language } from './reading.ts'

// A host's syntax with a micromark construct of its own. It reads `++Esc++` as a key.

function tokenize(effects, ok, nok) {
  const step = (type, next) => (code) => {
    effects.enter(type)
    effects.consume(code)
    effects.exit(type)
    return next
  }
  const plus = (next) => (code) => (code === 43 ? step('keyMarker', next)(code) : nok(code))
  const isLetter = (code) => code > 0 && /\w/.test(String.fromCharCode(code))
  const first = (code) => (isLetter(code) ? step('keyName', rest)(code) : nok(code))
  const rest = (code) => (isLetter(code) ? step('keyName', rest)(code) : plus(plus(end))(code))
  const end = (code) => (effects.exit('key'), ok(code))
  effects.enter('key')
  return plus(plus(first))
}

const read = (node) => ({ attrs: { name: node.name } })
const write = ({ attrs }) => ({ type: 'key', ...attrs })

const Key = Node.create({
  name: 'key',
  group: 'inline',
  inline: true,
  addAttributes: () => ({ name: { default: 'Enter' } }),
  renderText: ({ node }) => node.attrs.name,
  mdast: { from: ['key'], read, write },
})

function enter(token) {
  this.enter({ type: 'key', name: this.sliceSerialize(token).slice(2, -2) }, token)
}
function exit(token) {
  this.exit(token)
}

const keys = {
  name: 'keys',
  micromark: { text: { 43: { name: 'key', tokenize } } },
  fromMarkdown: { enter: { key: enter }, exit: { key: exit } },
  extensions: [Key],
  toMarkdown: { handlers: { key: ({ name }) => `++${name}++` } },
  inserts: [{ label: 'Key', markdown: '++Enter++' }],
}

test.each(['readme', 'gfm'])("a host's inline syntax is read, saved and escaped in %s", (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, keys)
  reads('Press ++Esc++ in C++', 'Press ‹key<name=Esc>› in C++')
  reads(keys.inserts[0].markdown, '‹key<name=Enter>›')
  typesOneLetter('_Press_ ++Esc++ now', 'now')
  expect(edited('a ++Esc++', (edit) => edit.set('key', { name: 'Tab' }))).toBe('a ++Tab++')
  expect(literal('a ++b++')).toBe('a \\+\\+b\\+\\+')
})
