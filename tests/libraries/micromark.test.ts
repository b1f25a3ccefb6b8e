// What the parser and the serializer assume of micromark and mdast beyond their documented APIs. These packages are
// pinned to exact versions. Before one is raised, this file has to pass.
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { toMarkdown } from 'mdast-util-to-markdown'
import { parse, postprocess, preprocess } from 'micromark'
import { attention, content, labelEnd } from 'micromark-core-commonmark'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmTable } from 'micromark-extension-gfm-table'
import { expect, test } from 'vitest'
import lock from '../../package-lock.json'
import manifest from '../../package.json'

const PINNED = [
  'mdast-util-from-markdown',
  'mdast-util-to-markdown',
  'micromark',
  'micromark-core-commonmark',
  'micromark-extension-gfm-footnote',
  'micromark-extension-gfm-table',
  'micromark-util-subtokenize',
  'micromark-util-types',
]

test.each(PINNED)('%s is pinned, and is installed once', (name) => {
  const installed = Object.entries(lock.packages).filter(([path]) => path.endsWith(`node_modules/${name}`))
  expect(installed.map(([, { version }]) => version)).toEqual([manifest.dependencies[name]])
})

/** A construct that matches nothing, and gives the tokenizer's context to `look`. */
const probe = (look) => ({
  partial: true,
  tokenize(_effects, _ok, nok) {
    look(this)
    return nok
  },
})

/** What `look` gives at each place where a construct for this character is tried. */
function observe(text, level, character, look, extensions = []) {
  const seen = []
  const construct = probe((context) => seen.push(look(context)))
  fromMarkdown(text, { extensions: [...extensions, { [level]: { [character.charCodeAt(0)]: construct } }] })
  return seen
}

const eventsOf = (text, extensions) =>
  postprocess(
    parse({ extensions })
      .document()
      .write(preprocess()(text, undefined, true)),
  )
const typesOf = ({ children }) => children.map(({ type }) => type)
const lookUp = (label) => Object.assign([], { includes: (identifier) => identifier === label })

test('a reference asks `parser.defined.includes` whether its label is defined, in upper case', () => {
  const define = probe(({ parser }) => (parser.defined = lookUp('A')))
  const [paragraph] = fromMarkdown('[a] [b]', { extensions: [{ document: { null: define } }] }).children
  expect(typesOf(paragraph)).toEqual(['linkReference', 'text'])
})

test('a footnote call asks `parser.gfmFootnotes.includes`', () => {
  const define = probe(({ parser }) => (parser.gfmFootnotes = lookUp('A')))
  const extensions = [gfmFootnote(), { document: { null: define } }]
  const [paragraph] = fromMarkdown('[^a] [^b]', { extensions, mdastExtensions: [gfmFootnoteFromMarkdown()] }).children
  expect(typesOf(paragraph)).toEqual(['footnoteReference', 'text'])
})

test('a list takes no bullet once `containerState.type` is `listOrdered`', () => {
  const noBullet = probe(({ containerState }) => (containerState.type = 'listOrdered'))
  expect(typesOf(fromMarkdown('- a\n\n1. b', { extensions: [{ document: { 45: noBullet } }] }))).toEqual([
    'paragraph',
    'list',
  ])
})

test('`parser.lazy` tells by line number which lines lack the markers of their containers', () => {
  const seen = observe('> a\n> %\n%', 'flow', '%', (context) => [
    context.now().line,
    context.parser.lazy[context.now().line],
  ])
  expect(Object.fromEntries(seen)).toEqual({ 2: false, 3: true })
})

test('`interrupt` is set when each line of a paragraph but the first is tried as a block', () => {
  const seen = observe('%\n%\n%', 'flow', '%', (context) => [context.now().line, Boolean(context.interrupt)])
  expect(seen).toEqual([
    [1, false],
    [2, true],
    [3, true],
  ])
})

test('the last event before an indented block is its `linePrefix`', () => {
  const seen = observe('  %', 'flow', '%', ({ events }) => {
    const [, token, context] = events.at(-1)
    return [token.type, context.sliceSerialize(token, true)]
  })
  expect(seen).toEqual([['linePrefix', '  ']])
})

test("a line's events have one prefix token for each container, after the `chunkFlow` of the line above", () => {
  const prefixes = /^(blockQuotePrefix|listItem(Prefix|Indent)|gfmFootnoteDefinition(Label|Indent))$/
  const look = ({ events }) =>
    events
      .slice(events.findLastIndex(([, token]) => token.type === 'chunkFlow') + 1)
      .filter(([kind, token]) => kind === 'exit' && prefixes.test(token.type))
      .map(([, token]) => token.type)
  expect(observe('[^a]: > - %\n    >   %', 'document', '%', look, [gfmFootnote()])).toEqual([
    ['gfmFootnoteDefinitionLabel', 'blockQuotePrefix', 'listItemPrefix'],
    ['gfmFootnoteDefinitionIndent', 'blockQuotePrefix', 'listItemIndent'],
  ])
})

test('`parser.constructs.disable` is read again for each attempt, so a construct can change it', () => {
  const toggle = probe(
    (context) => (context.parser.constructs.disable.null = context.now().line === 1 ? ['headingAtx'] : []),
  )
  expect(typesOf(fromMarkdown('# a\n\n# b', { extensions: [{ flow: { 35: toggle } }] }))).toEqual([
    'paragraph',
    'heading',
  ])
})

test('constructs have the names by which they are disabled', () => {
  const [names] = observe(
    '%',
    'flow',
    '%',
    ({ parser: { constructs } }) =>
      ['document', 'contentInitial', 'flowInitial', 'flow', 'text']
        .flatMap((level) => Object.values(constructs[level]).flat())
        .map(({ name }) => name),
    [gfmFootnote(), gfmTable()],
  )
  const disabled = `blockQuote list gfmFootnoteDefinition definition table thematicBreak headingAtx setextUnderline
    codeFenced codeIndented htmlFlow htmlText`
  expect(names).toEqual(expect.arrayContaining(disabled.split(/\s+/)))
})

test('a block can go on with `parser.constructs.flow` or `content` in the middle of its line', () => {
  function tokenize(effects, ok) {
    return (code) => {
      effects.enter('marker')
      effects.consume(code)
      effects.exit('marker')
      return effects.attempt(this.parser.constructs.flow, ok, effects.attempt(content, ok))
    }
  }
  const extensions = [{ flow: { 37: { tokenize } } }]
  expect(typesOf(fromMarkdown('%# a\n\n%b', { extensions }))).toEqual(['heading', 'paragraph'])
})

test('`_labelStarts` holds the open brackets, and marks those that are `_inactive` or `_balanced`', () => {
  const look = ({ _labelStarts }) =>
    _labelStarts.filter(({ _balanced }) => !_balanced).map(({ type, _inactive }) => [type, Boolean(_inactive)])
  expect(observe('[a] ![b [c %', 'text', '%', look)[0]).toEqual([
    ['labelImage', false],
    ['labelLink', false],
  ])
  expect(observe('[a [b](c) %', 'text', '%', look)[0]).toEqual([['labelLink', true]])
})

test('`labelEnd` works under another name, and reads `parser.defined` as it runs', () => {
  function tokenize(...parts) {
    this.parser.defined = ['B']
    return labelEnd.tokenize.apply(this, parts)
  }
  const extensions = [{ text: { 93: { ...labelEnd, name: 'other', tokenize } } }]
  expect(typesOf(fromMarkdown('[a][b]', { extensions }).children[0])).toEqual(['linkReference'])
})

test('emphasis is tokenized as `attentionSequence`, and its resolver leaves an unpaired one as the same token', () => {
  const seen = []
  function resolveAll(events, context) {
    const sequences = events.filter(([kind, { type }]) => kind === 'enter' && type === 'attentionSequence')
    const resolved = attention.resolveAll(events, context)
    for (const [, token] of sequences) seen.push([token.type, resolved.some((event) => event[1] === token)])
    return resolved
  }
  eventsOf('**a **', [{ text: { 42: { tokenize: attention.tokenize, resolveAll } } }])
  expect(seen).toEqual([
    ['data', true],
    ['data', true],
  ])
})

test('`parser.constructs.insideSpan` lists the resolvers for the inside of a span', () => {
  expect(observe('%', 'text', '%', ({ parser }) => parser.constructs.insideSpan.null)[0]).toContain(attention)
})

test('a construct that consumes nothing can match, and its `resolveTo` then gets all events so far', () => {
  const seen = []
  const resolveTo = (events) => (seen.push(events.map(([kind, { type }]) => `${kind} ${type}`)), events)
  let isDone = false
  const tokenize = (_effects, ok, nok) => (isDone ? nok : ((isDone = true), ok))
  const [paragraph] = fromMarkdown('a%b', { extensions: [{ text: { 37: { tokenize, resolveTo } } }] }).children
  expect([seen, paragraph.children[0].value]).toEqual([[['enter data', 'exit data']], 'a%b'])
})

test('`chunkText` tokens that are linked by `previous` and `next` are read as one text, across a blank line', () => {
  function tokenize(effects, ok) {
    let previous
    const start = (code) => {
      const chunk = effects.enter('chunkText', { contentType: 'text', previous })
      if (previous) previous.next = chunk
      previous = chunk
      return inside(code)
    }
    const inside = (code) => {
      if (code === null) return (effects.exit('chunkText'), effects.exit('paragraph'), ok(code))
      effects.consume(code)
      return code === -4 ? (effects.exit('chunkText'), start) : inside
    }
    return (code) => (effects.enter('paragraph'), start(code))
  }
  const [paragraph] = fromMarkdown('%*a\n\nb*', {
    extensions: [{ flow: { 37: { tokenize, concrete: true } } }],
  }).children
  expect(typesOf(paragraph)).toEqual(['text', 'emphasis'])
})

test("GFM's table is one construct at `flow.null`, which reads its separator row in the same attempt", () => {
  const table = gfmTable().flow.null
  const lines = []
  function tokenize(effects, ok, nok) {
    return table.tokenize.call(this, effects, (code) => (lines.push(this.now().line), ok(code)), nok)
  }
  eventsOf('| a |\n| - |', [{ flow: { null: { ...table, tokenize } } }])
  expect(lines).toEqual([2])
})

test("GFM's table goes on after a `tableHead` or `tableRow`, and its autolinks have the names that we choose them by", () => {
  const table = gfmTable().flow.null
  const before = []
  function tokenize(effects, ok, nok) {
    before.push(this.events.findLast(([, { type }]) => type !== 'lineEnding')?.[1].type)
    return table.tokenize.call(this, effects, ok, nok)
  }
  eventsOf('| a |\n| - |\n| b |\n| c |', [{ flow: { null: { ...table, tokenize } } }])
  expect(before).toEqual([undefined, 'tableHead', 'tableRow'])
  const names = Object.values(gfmAutolinkLiteral().text).flatMap((each) => [each].flat().map(({ name }) => name))
  expect(new Set(names)).toEqual(new Set(['emailAutolink', 'protocolAutolink', 'wwwAutolink']))
})

test('a byte order mark at the start is dropped, and offsets count from after it', () => {
  expect(fromMarkdown('\uFEFFa').children[0].position).toMatchObject({ start: { offset: 0 }, end: { offset: 1 } })
})

test("a handler can replace the serializer's `state.unsafe`, whose patterns escape `&` and an address's parentheses", () => {
  const link = { type: 'link', url: '/a(b)?c&d', children: [] }
  const isKept = ({ character, inConstruct }) => character !== '&' && inConstruct !== 'destinationRaw'
  function root(tree, _parent, state, info) {
    state.unsafe = state.unsafe.filter(isKept)
    return state.containerPhrasing(tree, info)
  }
  const tree = { type: 'root', children: [link] }
  expect([toMarkdown(tree), toMarkdown(tree, { handlers: { root } })]).toEqual([
    '[](/a\\(b\\)?c\\&d)\n',
    '[](/a(b)?c&d)\n',
  ])
})
