// Runs once in the page, beside the host of e2e/support/host, and gives the tests `window.probe`.
;(() => {
  const errors = []
  addEventListener('error', (event) => errors.push(event.message))
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)))
  console.error = (...values) => errors.push(values.join(' '))

  // ProseMirror and CodeMirror finish with a key or a focus in timers of up to 50 ms, which a hand never overtakes.
  const shortTimers = new Set()
  const startTimer = setTimeout.bind(window)
  const stopTimer = clearTimeout.bind(window)
  window.setTimeout = (callback, delay = 0, ...values) => {
    const id = startTimer(() => {
      shortTimers.delete(id)
      callback(...values)
    }, delay)
    if (delay <= 50) shortTimers.add(id)
    return id
  }
  window.clearTimeout = (id) => {
    shortTimers.delete(id)
    stopTimer(id)
  }

  /** Resolves after the next frame, by which a moved caret has been reported, once no short timer is waiting. */
  async function settle() {
    do await new Promise((done) => requestAnimationFrame(() => startTimer(done)))
    while (shortTimers.size)
  }

  const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.getClientRects().length)

  /** The range of the first shown occurrence of some text within one text node. */
  function rangeOf(text, selector) {
    for (const area of shown(selector)) {
      const walker = document.createTreeWalker(area, NodeFilter.SHOW_TEXT)
      while (walker.nextNode()) {
        const start = walker.currentNode.data.indexOf(text)
        if (start < 0) continue
        const range = new Range()
        range.setStart(walker.currentNode, start)
        range.setEnd(walker.currentNode, start + text.length)
        if (range.getClientRects().length) return range
      }
    }
  }

  /** A point at a fraction of a box's width, if a click there would reach `element`. */
  function pointIn(box, element, fraction = 0.5) {
    const x = Math.round(box.left + 1 + (box.width - 2) * fraction)
    const y = Math.round(box.top + box.height / 2)
    return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null
  }

  window.probe = {
    settle,
    takeErrors: () => [...errors.splice(0), ...host.calls.onError.splice(0).map(([error]) => error.message)],
    texts: (selector) => shown(selector).map((element) => element.textContent),
    hasFocus: (selector) => document.activeElement.matches(selector),

    pointOfControl(name, within) {
      const controls = shown(`${within} :is(button, input, textarea, [role])`)
      const control = controls.find((each) => (each.getAttribute('aria-label') ?? each.textContent).startsWith(name))
      return control ? pointIn(control.getBoundingClientRect(), control) : null
    },

    pointOfText(text, within, fraction) {
      const range = rangeOf(text, within)
      return range ? pointIn(range.getBoundingClientRect(), range.startContainer.parentElement, fraction) : null
    },

    /** Puts the caret before or after some text of rich mode. It is how a test starts, and not what it tests. */
    placeCaret(text, isAfter) {
      const { editor } = host.ref
      let found
      editor.state.doc.descendants((node, pos) => {
        if (node.text?.includes(text)) found ??= pos + node.text.indexOf(text) + (isAfter ? text.length : 0)
      })
      if (found === undefined) throw new Error(`The page has no "${text}"`)
      editor.commands.setTextSelection(found)
      editor.view.focus()
      return settle()
    },

    /** Which words of rich mode have a red line under them in a screenshot. No script can ask for spelling marks. */
    async underlined(words, screenshot) {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` })
      await image.decode()
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')
      canvas.drawImage(image, 0, 0)
      return words.filter((word) => {
        const { x, y, width, height } = rangeOf(word, '.ProseMirror').getBoundingClientRect()
        const { data } = canvas.getImageData(x, y, width, height + 2)
        return data.some((red, at) => at % 4 === 0 && red > 200 && data[at + 1] < 80 && data[at + 2] < 80)
      })
    },

    /** Has the next real copy put these types on the clipboard, since browsers differ on when a script may write. */
    offerOnCopy(parts) {
      const offer = (event) => {
        event.preventDefault()
        event.stopImmediatePropagation()
        for (const [type, data] of Object.entries(parts)) event.clipboardData.setData(type, data)
      }
      addEventListener('copy', offer, { capture: true, once: true })
    },
  }
})()
