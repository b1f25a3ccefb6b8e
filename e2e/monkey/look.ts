/** The page as it is now: its words, which of them are not selected, and the places that can be clicked. */
export async function look(page) {
  return JSON.parse(await page.evaluate(lookInPage))
}

async function lookInPage() {
  // The browser reports a moved caret in a later task.
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const { view, state } = host.ref.editor
  const { doc, selection } = state

  const chosen = [...view.dom.querySelectorAll('.rme-chosen')].map(({ pmViewDesc }) => [
    pmViewDesc.posBefore,
    pmViewDesc.posAfter,
  ])
  const selected = [...selection.ranges.map(({ $from, $to }) => [$from.pos, $to.pos]), ...chosen]
  const isSelected = (from, to) => selected.some(([start, end]) => from <= end && to >= start)
  const isInField = document.activeElement.matches('input, textarea, select')

  const words = []
  const wordsIn = (text) => [...text.matchAll(/[\p{L}\p{N}]+/gu)]
  doc.descendants((node, pos) => {
    const { alt, title, term, props } = node.attrs
    const mayGo = isInField || isSelected(pos - 1, pos + node.nodeSize + 1)
    for (const text of [alt, title, term, props?.title]) {
      if (typeof text === 'string') words.push(...wordsIn(text).map(([word]) => ({ word, mayGo })))
    }
    if (!node.inlineContent) return
    let text = ''
    node.forEach((child) => (text += child.text ?? ' '.repeat(child.nodeSize)))
    // A key may split or delete the word on either side of the selection, so each word reaches to its neighbours.
    wordsIn(text).forEach(([word], index, all) => {
      const from = index ? all[index - 1].index + all[index - 1][0].length : 0
      words.push({ word, mayGo: isSelected(pos + 1 + from, pos + 1 + (all[index + 1]?.index ?? text.length)) })
    })
  })

  /** Where the elements of a selector are, if nothing covers them. */
  const places = (selector) =>
    [...document.querySelectorAll(selector)].flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      if (
        !width ||
        y > innerHeight ||
        y + height < 0 ||
        !element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      )
        return []
      const name = (element.ariaLabel ?? element.textContent).slice(0, 40)
      return { name, x, y, width, height }
    })

  const textOf = (list) => list.map(({ word }) => word).join(' ')
  // Playwright passes one string far faster than many objects.
  return JSON.stringify({
    words: textOf(words),
    unselectedWords: textOf(words.filter(({ mayGo }) => !mayGo)),
    json: JSON.stringify(doc),
    markdown: host.ref.getMarkdown(),
    errors: host.calls.onError.splice(0).map(([error]) => error.message),
    selection: selection.toJSON(),
    isCaret: selection.empty,
    hasFocus: view.hasFocus(),
    isInField,
    text: places('.ProseMirror :is(p, h1, h2, h3, h4, h5, h6, pre, img, hr, .rme-chip)'),
    controls: places('.ProseMirror :is(button, input):enabled'),
    tools: places(
      '.rme-toolbar-row > .rme-group > button:not([aria-disabled], [data-folded]), [data-more], .rme-bubble button, .rme-selection-bar button:enabled',
    ),
    handle: places('.rme-handle button'),
    items: places('[role=menu] button:enabled'),
    options: places('[role=option]'),
    fields: places('[role=dialog] :is(button, input):enabled'),
  })
}
