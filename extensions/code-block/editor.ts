import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, scrollsWithCaret, viewButton } from '../../ui/dom.ts'
import { whenNear } from '../../ui/observe.ts'
import { labelsOf } from '../labels.ts'
import { attributeField, enterOnPress } from '../view-helpers/controls.ts'
import { barOwnerOf, createBar } from './bar.ts'
import { Diagram } from './diagram.ts'
import { Highlighting, highlights } from './highlighting.ts'
import { isDiagram, languageName } from './languages.ts'

function create(view: ViewHandle): ViewParts {
  const { readOnly } = view.context
  const contentDOM = element('code')
  const title: HTMLElement = readOnly ? element('span') : viewButton({ onClick: () => view.toggleForm(title) })
  const bar = createBar(view, title, () => view)
  const text = Object.assign(element('pre', '', contentDOM), { spellcheck: false, translate: false })
  const dom = element('div', 'rme-code', bar.dom, text)
  const highlighting = new Highlighting(view, () => view.node.attrs.language)
  let diagram: Diagram | undefined
  let isNear = false
  let drawnAttrs: object | undefined

  title.classList.add('rme-code-title')
  if (readOnly) text.tabIndex = 0
  else scrollsWithCaret(text)
  enterOnPress(view, bar.dom)
  const stop = whenNear(dom, () => {
    isNear = true
    highlighting.start()
    drawDiagram()
  })
  view.onDestroy(() => {
    stop()
    highlighting.stop()
    diagram?.destroy()
  })

  function drawDiagram(): void {
    if (!isDiagram(view.node)) {
      diagram?.destroy()
      diagram = undefined
    } else if (diagram) diagram.refresh()
    else {
      diagram = new Diagram(view)
      enterOnPress(view, diagram.dom)
      dom.append(diagram.dom)
    }
  }

  function draw(): void {
    const { attrs } = view.node
    if (attrs !== drawnAttrs) {
      drawnAttrs = attrs
      title.textContent = attrs.title
      title.hidden = !attrs.title?.trim()
      bar.draw(view.node)
    }
    highlighting.refresh()
    if (isNear) drawDiagram()
  }

  return {
    dom,
    contentDOM,
    draw,
    needsDraw: () => true,
    onDecorations: () => highlighting.restore(),
    anchor: () => (barOwnerOf(view) === view ? bar.settings : barOwnerOf(view).anchor),
  }
}

/** Draws a block of code in colour, with its diagram if it is `mermaid`. */
export const codeBlockViews: SyntaxViews = {
  views: [
    {
      node: 'codeBlock',
      label: ({ context }) => labelsOf(context).codeName,
      create,
      fields: (node, { context }) => [
        attributeField(node, 'title', labelsOf(context).partTitle, languageName(node, context)),
      ],
      form: () => import('./form.tsx'),
    },
  ],
  viewPlugins: () => [highlights()],
}
