import { type EditorState, type Range, StateEffect } from '@codemirror/state'
import { Decoration, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import type { Section } from '../../../parser/sections.ts'
import { type Page, sectionTokens, type Token } from '../../../schema/page.ts'
import { rawRules } from './raw-rules.ts'
import { isReparsed, sectionAt, sourceField } from './source-field.ts'
import { defaultStyle } from './token-styles.ts'

/** A section longer than this is coloured only where it is in view. In characters. */
const LONG_SECTION = 2000
/** How many characters beyond the view are coloured too, so that a little scrolling needs no parsing. */
const MARGIN = 500
/** One longer than this is coloured again only when typing pauses. */
const SLOW_SECTION = 8000
/** One longer than this is left plain, unless it can be read in part. */
const HUGE_SECTION = 200_000
const PAUSE = 400

const recolour = StateEffect.define()
const marks = new Map<string, Decoration>()

function markFor(state: EditorState, type: string): Decoration | undefined {
  const style = state.facet(rawRules).tokens[type] ?? defaultStyle(type)
  if (style && !marks.has(style)) marks.set(style, Decoration.mark({ class: `rme-token-${style}` }))
  return style && marks.get(style)
}

const tokensBySection = new WeakMap<Section, { from: number; to: number; tokens: Token[] }>()

/** Whether a section is tokenized in full: it is short, has no child blocks to skip, or has blocks that depend on each other. */
const isReadWhole = ({ text, nodes, hasNonLocalScan }: Section): boolean =>
  hasNonLocalScan || text.length <= LONG_SECTION || nodes.some((node) => node.type === 'paragraph' || 'value' in node)

/** The tokens that have a colour, of a section between two of its offsets. An edit elsewhere leaves them as they were. */
function colouredTokens(state: EditorState, page: Page, index: number, first: number, last: number): Token[] {
  const section = page.sections[index]
  const known = tokensBySection.get(section)
  if (known && known.from <= first && known.to >= last) return known.tokens
  const isWhole = isReadWhole(section)
  if (isWhole && section.text.length > HUGE_SECTION) return []
  const [from, to] = isWhole ? [-Infinity, Infinity] : [first - MARGIN, last + MARGIN]
  const tokens = sectionTokens(page, index, from, to).filter(({ type }) => markFor(state, type))
  tokensBySection.set(section, { from, to, tokens })
  return tokens
}

function colourVisible({ state, visibleRanges }: EditorView) {
  const { source, page } = state.field(sourceField)
  if (!page) return Decoration.none
  const ranges: Range<Decoration>[] = []
  for (const visible of visibleRanges) {
    const [first, last] = [source.offsetAt(visible.from), source.offsetAt(visible.to)]
    for (let index = sectionAt(page, first); page.starts[index] < last; index++) {
      const base = page.starts[index]
      for (const token of colouredTokens(state, page, index, first - base, last - base)) {
        const [from, to] = [Math.max(first, base + token.from), Math.min(last, base + token.to)]
        const mark = from < to && markFor(state, token.type)
        if (!mark) continue
        const [start, end] = [source.posAt(from), source.posAt(to)]
        if (start < end) ranges.push(mark.range(start, end))
      }
    }
  }
  return Decoration.set(ranges, true)
}

function isSlowToColour({ state }: EditorView): boolean {
  const { source, page } = state.field(sourceField)
  const section = page?.sections[sectionAt(page, source.offsetAt(state.selection.main.head))]
  return !!section && section.text.length > SLOW_SECTION && !tokensBySection.has(section)
}

/** Colours the text in view from the parser's tokens. */
export const colours = ViewPlugin.define(
  (view) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    return {
      decorations: colourVisible(view),
      update(update: ViewUpdate) {
        const { viewportChanged, docChanged, changes, transactions } = update
        const isDue = transactions.some(({ effects }) => effects.some((effect) => effect.is(recolour)))
        if (!docChanged && !viewportChanged && !isDue && !isReparsed(update)) return
        clearTimeout(timer)
        if (!isDue && isSlowToColour(view)) {
          this.decorations = this.decorations.map(changes)
          timer = setTimeout(() => view.dispatch({ effects: recolour.of(null) }), PAUSE)
        } else this.decorations = colourVisible(view)
      },
      destroy: () => clearTimeout(timer),
    }
  },
  { decorations: (plugin) => plugin.decorations },
)
