import type { Node } from '@tiptap/pm/model'
import { Highlighter } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { enterOnPress, settingsButton } from '../view-helpers/controls.ts'
import { SourceFold } from '../view-helpers/source-fold.ts'
import type { Run } from './code-lines.ts'
import { codeOf, hasLine, isRecipe, parseHighlight, titleOf } from './lines.ts'

/** How long after the last key in the code its lines are drawn again, in milliseconds. */
const PAUSE = 250

function create(view: ViewHandle): ViewParts {
  const { context } = view
  const labels = labelsOf(context)
  const fold = new SourceFold(view, null)
  const title = element('span')
  const choose = settingsButton(view, { icon: Highlighter, text: labels.stepChoose, label: '', className: '' })
  const head = uneditable('div', 'rme-source-head', title, !context.readOnly && choose)
  const lines = uneditable('div', 'rme-step-lines')
  const dom = element('div', 'rme-recipe-step', head, fold.text, lines)
  let timer = 0

  enterOnPress(view, head)
  if (!context.readOnly) lines.addEventListener('click', () => view.toggleForm(choose))
  view.onDestroy(
    context.watchNodes('codeBlock', () => {
      clearTimeout(timer)
      timer = window.setTimeout(view.redraw, PAUSE)
    }),
  )
  // The style sheet needs to know the page for a recipe, and `:has()` would cost a search on each Enter.
  const markPage = () => {
    const page = context.editorView.dom
    page.toggleAttribute('data-has-steps', !!page.querySelector('.rme-recipe-step'))
  }
  context.afterDrawing(markPage)
  view.onDestroy(() => {
    clearTimeout(timer)
    context.afterDrawing(markPage)
  })

  function drawLines(linesOf: (block: Node) => Run[][]): void {
    const { language, ranges } = parseHighlight(view.node.textContent)!
    const block = codeOf(context.nodesOfType('codeBlock'), language)
    const rows = (block ? linesOf(block) : []).flatMap((runs, index) => {
      if (!hasLine(ranges, index + 1)) return []
      const row = element(
        'div',
        '',
        element('span', '', ...runs.map(({ text, scope }) => element('span', scope, text))),
      )
      row.dataset.line = String(index + 1)
      row.toggleAttribute('data-after-gap', !hasLine(ranges, index))
      return [row]
    })
    fill(lines, ...(rows.length ? rows : [element('p', '', block ? labels.stepNoLines : labels.stepNoCode(language))]))
    dom.classList.toggle('rme-writer-only', !rows.length)
  }

  function draw(): void {
    title.textContent = titleOf(parseHighlight(view.node.textContent)!)
    fold.draw()
    // Plain lines hold the place of the coloured ones, so that the page does not move when the grammars arrive.
    if (!lines.firstChild) drawLines(({ textContent }) => textContent.split('\n').map((text) => [{ text }]))
    import('./code-lines.ts').then(({ linesOf }) => drawLines(linesOf)).catch(context.report)
  }
  return { ...fold.partsOf(dom), draw, anchor: () => choose }
}

/** In a recipe, draws a comment that names lines as those lines. */
export const recipeStepViews: SyntaxViews = {
  views: [
    {
      node: 'htmlComment',
      when: (node, { editorView }) => !!parseHighlight(node.textContent) && isRecipe(editorView.state.doc),
      label: ({ context }) => labelsOf(context).stepLines,
      create,
      form: () => import('./form.tsx'),
    },
  ],
}
