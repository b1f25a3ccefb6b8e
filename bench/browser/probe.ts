import type { Sample } from '../pages.ts'

/** What an editor's entry is given. */
export interface MountOptions extends Pick<Sample, 'text' | 'dialect' | 'review'> {
  /** To be called with the whole page after each key. */
  onChange(markdown: string): void
  /** To be called if the editor refuses the page. */
  onError(message: string): void
}

interface Probe {
  /** Mounts the editor in place of the last one, and waits for its first screen. */
  open(sample: Sample): Promise<number>
  /** Waits for the rest of the page. */
  load(): Promise<number>
  /** Puts the caret two letters into a word, and returns whether it is still there two frames later. */
  placeCaret(word: string): Promise<boolean>
  /** Gets ready to time a key. */
  expectKey(): void
  /** The milliseconds from that key to the paint after its `onChange`. */
  keyTime?: Promise<number>
  /** The last value passed to `onChange`. */
  markdown?: string
}

declare global {
  interface Window {
    /** Mounts the editor, and gives the function that unmounts it. */
    mountEditor(element: HTMLElement, options: MountOptions): (() => unknown) | Promise<() => unknown>
    probe: Probe
  }
}

/**
 * Installs the probe, which is the same for every editor. It is sent to the browser as source text, so it cannot use
 * anything else in this file.
 */
export function installProbe(): void {
  const EDITABLE = 'main [contenteditable=true]'
  let loading: Promise<number>
  let unmount: (() => unknown) | undefined
  let refusal: string | undefined
  let onChange: (() => void) | undefined

  /** Waits for the first frame in which a condition holds. A message posted in a frame arrives after its paint. */
  async function paintWith(condition: () => unknown): Promise<number> {
    do await new Promise(requestAnimationFrame)
    while (!refusal && !condition())
    if (refusal) throw new Error(refusal)
    const { port1, port2 } = new MessageChannel()
    await new Promise((done) => {
      port1.onmessage = done
      port2.postMessage(null)
    })
    port1.close()
    return performance.now()
  }

  window.probe = {
    async open({ text, dialect, review }) {
      await unmount?.()
      refusal = this.markdown = undefined
      const element = document.createElement('div')
      document.querySelector('main')?.replaceChildren(element)
      const start = performance.now()
      unmount = await window.mountEditor(element, {
        text,
        dialect,
        review,
        onChange: (markdown) => {
          this.markdown = markdown
          onChange?.()
        },
        onError: (message) => (refusal = message),
      })
      const shown = await paintWith(() => document.querySelector(`${EDITABLE}:not([aria-busy=true])`)?.textContent)
      const isLoaded = () => !document.querySelector('main [role=progressbar]')
      loading = (isLoaded() ? Promise.resolve(shown) : paintWith(isLoaded)).then((loaded) => loaded - start)
      return shown - start
    },

    load: () => loading,

    async placeCaret(word) {
      const editable = document.querySelector<HTMLElement>(EDITABLE)
      if (!editable) return false
      editable.focus({ preventScroll: true })
      // ProseMirror puts its own selection back 20 ms after it gains focus.
      await new Promise((done) => setTimeout(done, 30))
      const walker = document.createTreeWalker(editable, NodeFilter.SHOW_TEXT)
      while (walker.nextNode()) {
        const { nodeValue, parentElement } = walker.currentNode
        if (!nodeValue?.includes(word) || !parentElement?.isContentEditable) continue
        // MDXEditor has an editor of its own in each cell and component.
        parentElement.closest<HTMLElement>('[contenteditable=true]')?.focus({ preventScroll: true })
        getSelection()?.collapse(walker.currentNode, nodeValue.indexOf(word) + 2)
        parentElement.scrollIntoView({ block: 'center' })
        await paintWith(() => true)
        await paintWith(() => true)
        const { focusNode, focusOffset = 0 } = getSelection() ?? {}
        return Boolean(focusNode?.nodeValue?.startsWith(word, focusOffset - 2))
      }
      return false
    },

    expectKey() {
      this.keyTime = new Promise((done) => {
        const onKey = ({ timeStamp }: Event) => {
          onChange = () => {
            onChange = undefined
            done(paintWith(() => true).then((painted) => painted - timeStamp))
          }
        }
        addEventListener('keydown', onKey, { capture: true, once: true })
      })
    },
  }
}
