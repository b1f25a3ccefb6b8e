// Random HTML, as a tree that fast-check can shrink. Each text gets a word of its own, so a lost or repeated one shows.
import fc from 'fast-check'

const TEXTS = [
  '@',
  ' @ ',
  '@ @',
  '\n  @\n',
  '@ ',
  ' @',
  '@&nbsp;@',
  ' *@* ',
  ' __@__ ',
  '1. @',
  '# @',
  '- @',
  ' &lt;@&gt; ',
  ' `@` ',
  ' [@](@) ',
  ' {@} | ',
  ' \\@ &amp;amp; ',
  ' ',
]
const INLINE = [
  'span',
  'span',
  'b',
  'i',
  's',
  'u',
  'code',
  'kbd',
  'sup',
  'small',
  'label',
  'button',
  'a href="/to"',
  'x-tag',
]
const BLOCKS = [
  'div',
  'div',
  'p',
  'p',
  'h2',
  'blockquote',
  'section',
  'dd',
  'pre',
  'figure',
  'li',
  'details open',
  'details',
  'summary',
]
const HIDING = ['hidden', 'style="display:none"', 'class="gone"']
const STYLES = [
  ...['block', 'inline', 'list-item', 'grid', 'flex;flex-direction:column'].map(
    (display) => `style="display:${display}"`,
  ),
  ...['pre-wrap', 'pre-line'].map((mode) => `style="white-space:${mode}"`),
  'style="font-family:monospace"',
  'style="font-weight:700"',
  'class="line"',
  'aria-hidden="true"',
]

export const STYLE_SHEET = '<style>.gone { display: none } span.line { display: block }</style>'

const attributes = fc.oneof(
  { weight: 8, arbitrary: fc.constant('') },
  { weight: 4, arbitrary: fc.constantFrom(...STYLES) },
  { weight: 1, arbitrary: fc.constantFrom(...HIDING) },
)
const element = (tags, children, given = attributes) =>
  fc.record({ tag: fc.constantFrom(...tags), attributes: given, children })
const some = (item, maxLength = 3) => fc.array(item, { minLength: 1, maxLength })
const bare = fc.constantFrom('', '', '', '', '', 'hidden')

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 4, depthSize: 'medium', withCrossShrink: true },
    { weight: 6, arbitrary: fc.constantFrom(...TEXTS, '<br>', '<hr>', '<!-- @ -->', '<script>//@</script>') },
    { weight: 4, arbitrary: element(INLINE, some(tie('node'))) },
    { weight: 4, arbitrary: element(BLOCKS, some(tie('node'))) },
    element(['ul', 'ol'], some(element(['li'], some(tie('node')), bare)), bare),
    element(
      ['table'],
      some(element(['tr'], some(element(['td', 'th', 'td colspan="2"'], some(tie('node'), 2), bare)), bare), 2),
      bare,
    ),
  ),
}))

const KEEPS_DISPLAY = /^(?:h2|li|figure|blockquote|pre|details)/

/** `within` has the tags round the part. */
function write(part, within = []) {
  if (typeof part === 'string') return part
  const isInCode = within.includes('pre') || within.includes('code')
  let { tag } = part
  // A button in code is a part of its frame, and is left out on purpose. HTML allows none in another button.
  if (tag === 'button' && (isInCode || within.includes(tag))) tag = 'span'
  // Cells in code share a line.
  if (isInCode && /^t(?:able|r|d|h)/.test(tag)) tag = 'div'
  const children = part.children.map((child) => write(child, [...within, tag]))
  // A heading, item or other such block is kept as one whatever its `display`.
  const given = KEEPS_DISPLAY.test(tag) && /inline|grid|flex/.test(part.attributes) ? '' : part.attributes
  const html = `<${tag} ${given}>${children.join('')}</${tag.split(' ')[0]}>`
  // `innerText` joins a button's words to those beside it, which its border keeps apart.
  return tag === 'button' ? ` ${html} ` : html
}

/** An arbitrary of HTML fragments. */
export const generatedHtml = some(node, 4).map((parts) => {
  let count = 0
  return parts
    .map((part) => write(part))
    .join('')
    .replaceAll('@', () => `w${++count}`)
})
