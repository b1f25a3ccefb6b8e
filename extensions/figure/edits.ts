import { Fragment, type Node } from '@tiptap/pm/model'
import { NodeSelection, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { is, isEmptyParagraph } from '../../schema/traits.ts'
import { changedRanges } from '../editing/changes.ts'
import { openParagraph } from '../editing/insert-block.ts'
import { selectNear } from '../editing/stops.ts'
import { caretAtEdge, findNode, type Found, selectNode } from '../editing/structure.ts'

const captionText = (figure: Node): Node[] => figure.child(1).children.filter((block) => !isEmptyParagraph(block))

/**
 * Replaces a block, along with its magic block wrapper if that cannot contain the new blocks. Returns the position
 * before them.
 */
function replaceBlock(tr: Transaction, { node, pos }: Found, blocks: readonly Node[]): number | undefined {
  const $pos = tr.doc.resolve(pos)
  const fits = $pos.parent.canReplace($pos.index(), $pos.index() + 1, Fragment.from(blocks))
  if (is($pos.parent, 'magicBlock') && (!fits || !is(blocks[0].firstChild, 'image', 'figureImage'))) {
    return replaceBlock(tr, { node: $pos.parent, pos: $pos.before() }, blocks)
  }
  if (fits) tr.replaceWith(pos, pos + node.nodeSize, blocks)
  return fits ? pos : undefined
}

function removeCaption(tr: Transaction, figure: Found): boolean {
  const image = figure.node.type.schema.nodes.paragraph.create(null, figure.node.child(0).content)
  const pos = replaceBlock(tr, figure, [image, ...captionText(figure.node)])
  return pos !== undefined && selectNode(tr, pos + 1)
}

/** Splits the image out of its paragraph into a figure. A linked image cannot be a figure. */
function addCaption(tr: Transaction, { node, pos }: Found): boolean {
  const { figure, figureImage, caption } = node.type.schema.nodes
  const $pos = tr.doc.resolve(pos)
  if (!is($pos.parent, 'paragraph') || node.marks.length || !node.attrs.src) return false
  const made = figure.create(null, [figureImage.create(null, node), caption.createAndFill()!])
  const before = $pos.parent.cut(0, $pos.parentOffset)
  const after = $pos.parent.cut($pos.parentOffset + 1)
  const blocks = [before, made, after].filter((block) => !isEmptyParagraph(block))
  const start = replaceBlock(tr, { node: $pos.parent, pos: $pos.before() }, blocks)
  return start !== undefined && selectNear(tr, start + (blocks[0] === made ? 0 : before.nodeSize) + 4, 1)
}

/**
 * Adds or removes the caption of the image at `pos` or at the selection. A removed caption's text stays below the
 * image.
 */
export function toggleCaption(tr: Transaction, pos?: number): boolean {
  const found = findNode(tr, pos, 'image', 'figure')
  if (!found) return false
  if (is(found.node, 'figure')) return removeCaption(tr, found)
  const isInFigure = is(tr.doc.resolve(found.pos).parent, 'figureImage')
  return isInFigure ? toggleCaption(tr, found.pos - 2) : addCaption(tr, found)
}

/** Enter at the end of a caption leaves the figure. */
export function leaveCaption(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, 1)
  if (!$caret || !is($caret.node(-1), 'caption') || $caret.node(-1).childCount > 1) return false
  return is($caret.parent, 'paragraph') && openParagraph(tr, $caret.after(-2), 1)
}

/** Backspace in an empty caption removes the caption. */
export function removeEmptyCaption(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, -1)
  return !!$caret && is($caret.node(-1), 'caption') && !captionText($caret.node(-2)).length && toggleCaption(tr)
}

/**
 * When a figure's image is deleted, ProseMirror fills in a blank image to satisfy the schema. This plugin replaces such
 * a figure by its caption's content. It also keeps the caret out of `figureImage`, where nothing can be typed.
 */
export function figureGuard(): Plugin {
  const isBlank = (node: Node): boolean => {
    const image = is(node, 'figure') && node.child(0).child(0)
    return !!image && image.hasMarkup(image.type)
  }
  return new Plugin({
    key: new PluginKey('figureGuard'),
    props: {
      handleTextInput(view, _from, _to, text) {
        const { tr, selection } = view.state
        if (!is(selection.$from.parent, 'figureImage')) return false
        selectNear(tr, selection.$from.end(-1), -1)
        view.dispatch(tr.insertText(text).scrollIntoView())
        return true
      },
    },
    appendTransaction(transactions, before, state) {
      const { tr, selection } = state
      const ranges = changedRanges(transactions, before, state)
      const blank: Found[] = []
      if (ranges) {
        state.doc.nodesBetween(...ranges.after, (node, pos) => {
          if (isBlank(node)) blank.push({ node, pos })
          return !node.inlineContent
        })
        before.doc.nodesBetween(...ranges.before, (node) => {
          if (isBlank(node)) blank.pop()
          return blank.length > 0 && !node.inlineContent
        })
      }
      for (const figure of blank.toReversed()) {
        const pos = replaceBlock(tr, figure, figure.node.child(1).children)
        if (pos !== undefined) selectNear(tr, pos, 1)
      }
      if (tr.docChanged) return tr
      const isInSlot = selection.empty && is(selection.$from.parent, 'figureImage')
      return isInSlot ? tr.setSelection(NodeSelection.create(state.doc, selection.$from.start())) : null
    },
  })
}
