import { emojiCharacter } from '../../extensions/emoji/names.ts'
import { headingsOf } from '../headings.ts'

const TAGS = {
  paragraph: 'p',
  blockquote: 'blockquote',
  bulletList: 'ul',
  taskList: 'ul',
  listItem: 'li',
  table: 'table',
  tableRow: 'tr',
  codeTabs: 'CodeTabs',
  horizontalRule: 'hr',
  softBreak: 'br',
  hardBreak: 'br',
  bold: 'strong',
  italic: 'em',
  strike: 'del',
  code: 'code',
}
const UNSEEN = ['frontMatter', 'jsxComment', 'inlineJsxComment', 'esm', 'definition']

/** An expression that is a literal, as its value. The engine's outlines have them evaluated. */
function valueOf(prop) {
  try {
    return typeof prop === 'object' ? JSON.parse(prop.expression) : prop
  } catch {
    return `{${prop.expression}}`
  }
}

const valuesOf = (props) => Object.fromEntries(Object.entries(props ?? {}).map(([name, prop]) => [name, valueOf(prop)]))

function element(name, props, children = []) {
  const given = Object.entries(props).filter(([, value]) => value !== null && value !== undefined)
  return [name, ...(given.length ? [Object.fromEntries(given)] : []), ...children]
}

function markElement({ type, attrs }, children) {
  if (type.name === 'htmlElement') return element(attrs.name, valuesOf(attrs.props), children)
  if (type.name !== 'link') return [TAGS[type.name], ...children]
  const { props, ...rest } = attrs
  return element('a', { ...rest, ...valuesOf(props) }, children)
}

/** A document in the notation of the dialect's cases. */
export function outlineOf(doc) {
  const slugs = headingsOf(doc).map(({ slug }) => slug)
  return all(doc.children)

  function all(nodes, depth = 0) {
    const result = []
    for (let at = 0; at < nodes.length;) {
      const mark = nodes[at].marks[depth]
      let to = at + 1
      while (mark && nodes[to]?.marks[depth]?.eq(mark)) to++
      result.push(...(mark ? [markElement(mark, all(nodes.slice(at, to), depth + 1))] : one(nodes[at])))
      at = to
    }
    return result
  }

  function one(node) {
    const { name } = node.type
    const { props, ...attrs } = node.attrs
    const content = () => all(node.children)
    if (node.isText) return [node.text]
    if (UNSEEN.includes(name)) return []
    if (TAGS[name]) return [[TAGS[name], ...content()]]
    switch (name) {
      case 'heading':
        return [element(`h${attrs.level}`, { id: slugs.shift() }, content())]
      case 'orderedList':
        return [element('ol', { start: attrs.start === 1 ? null : attrs.start }, content())]
      case 'taskItem':
        return [element('li', attrs, content())]
      case 'tableCell':
      case 'tableHeader':
        return [element(name === 'tableCell' ? 'td' : 'th', { align: attrs.align }, content())]
      case 'codeBlock':
        return [element('codeblock', { lang: attrs.language, title: attrs.title }, content())]
      case 'magicBlock':
        return attrs.fields?.sidebar ? [['pinned', ...content()]] : content()
      case 'callout':
        return [element('Callout', attrs, content())]
      case 'embed':
        return [element('Embed', { ...attrs, ...valuesOf(props) })]
      case 'image':
        return [element('img', { ...attrs, border: attrs.border || null, ...valuesOf(props) })]
      case 'figure':
        return [['figure', ...all(node.child(0).children), ['figcaption', ...all(node.child(1).children)]]]
      case 'htmlBlock':
        return [element('HTMLBlock', { html: node.textContent, ...valuesOf(props) })]
      case 'component':
      case 'inlineComponent':
        return [element(attrs.name, valuesOf(props), content())]
      case 'variable':
        return [element('Variable', { name: attrs.name, legacy: attrs.legacy || null })]
      case 'glossaryTerm':
        return [['Glossary', attrs.term]]
      case 'emoji':
        return [emojiCharacter(attrs.name) ?? ['emoji', attrs]]
      case 'inlineExpression':
        return [`{${node.textContent}}`]
      case 'htmlComment':
      case 'inlineHtmlComment':
        return [['#comment', node.textContent]]
      default:
        return [element(name, attrs, content())]
    }
  }
}

const HOLDS_BLOCKS = ['li', 'td', 'th', 'div', 'summary']
const INLINE = ['br', 'strong', 'em', 'code', 'a', 'Variable', '#comment']
const isProps = (item) => typeof item === 'object' && !Array.isArray(item)

function tidyNode(node) {
  if (typeof node === 'string') return [node]
  let [name, ...children] = node
  const { empty: _empty, provider: _provider, ...props } = isProps(children[0]) ? children.shift() : {}
  if (name === 'Anchor') name = 'a'
  if (name === 'Glossary') return [['Glossary', children[0] ?? props.term]]
  if (name === 'li' && children[0]?.[0] === 'input') props.checked = children.shift()[1].checked
  children = tidy(children, HOLDS_BLOCKS.includes(name))
  if (name === 'p' || name === '#comment') {
    if (typeof children[0] === 'string') children[0] = children[0].trimStart()
    if (typeof children.at(-1) === 'string') children.push(children.pop().trimEnd())
    if (children.at(-1)?.[0] === 'br') children.pop()
    if (!children.length || (children.length === 1 && children[0][0] === 'img')) return children
  }
  const isWrapper =
    name === 'thead' || name === 'tbody' || name === 'span' || (name === 'CodeTabs' && children.length === 1)
  return isWrapper ? children : [element(name, props, children)]
}

/**
 * Takes from an outline what is only how HTML draws it: table sections, a tab bar for one tab, whether the text of an
 * item or cell is in a paragraph, and spaces at a paragraph's ends.
 */
export function tidy(nodes, wrapsText = false) {
  const result = []
  for (const node of wrapsText ? inParagraphs(nodes) : nodes) {
    for (const item of tidyNode(node)) {
      if (typeof item === 'string' && typeof result.at(-1) === 'string') result.push(result.pop() + item)
      else result.push(item)
    }
  }
  return result
}

function inParagraphs(nodes) {
  const result = []
  let open
  for (const node of nodes) {
    const isInline = typeof node === 'string' || INLINE.includes(node[0])
    if (isInline && !open) result.push((open = ['p']))
    if (!isInline) open = undefined
    ;(open ?? result).push(node)
  }
  return result
}
