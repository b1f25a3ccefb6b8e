import type { Editor } from '@tiptap/core'
import { diffText } from '../../serializer/diff.ts'
import { element } from '../../ui/dom.ts'
import { historyKey, isComposing } from '../../ui/keys.ts'
import type { Direction } from '../editing/stops.ts'

interface FieldOptions {
  editor: Editor
  label: string
  placeholder: string
  /** Writes the text to the page, and says whether that is possible yet. */
  write(text: string): boolean
  /** Moves the caret to what is before or after the field. */
  leave(direction: Direction): void
}

/** What a field that is in use shows, and where its selection is. */
export interface FieldSnapshot {
  text: string
  from: number
  to: number
}

/** A text that is typed where it is shown, and wraps. An invisible copy of the text gives the textarea its height. */
export class HeaderField {
  readonly dom: HTMLElement
  readonly input = Object.assign(element('textarea'), { rows: 1, tabIndex: -1 })
  #copy = new Text()
  #options: FieldOptions
  /** The text that the page holds. The field may have more: spaces at its ends, for which YAML would need quotes. */
  #held = ''
  #state: 'written' | 'writing' | 'unwritten' | 'undoing' = 'written'

  constructor(options: FieldOptions) {
    this.#options = options
    const { input } = this
    const copy = Object.assign(element('div', '', this.#copy), { ariaHidden: 'true' })
    this.dom = Object.assign(element('div', '', copy, input), { dir: 'auto' })
    input.placeholder = options.placeholder
    input.setAttribute('aria-label', options.label)
    input.addEventListener('keydown', (event) => this.#onKeyDown(event))
    input.addEventListener('beforeinput', (event) => this.#onBeforeInput(event))
    input.addEventListener('input', () => this.#write())
    input.addEventListener('blur', () => this.#state === 'written' && !this.#hasFocus && this.#setText(this.#held))
  }

  /** It stays true while another window is in front. */
  get #hasFocus(): boolean {
    return (this.input.getRootNode() as Document).activeElement === this.input
  }

  /** Shows the text that the page now holds. */
  show(text: string): void {
    const [before, typed] = [this.#held, this.input.value]
    this.#held = text
    if (text === before || this.#state === 'writing' || this.#state === 'unwritten') return
    // Another writer's edit must not take away the space that was just typed.
    const at = this.#state === 'written' && this.#hasFocus ? typed.indexOf(before) : -1
    this.#setText(at < 0 ? text : typed.slice(0, at) + text + typed.slice(at + before.length))
  }

  /** Writes what was typed before it could be written. */
  flush(): void {
    if (this.#state === 'unwritten') this.#write()
  }

  /** Takes the caret, which is moving in a direction. */
  enter(direction: Direction): void {
    const at = direction > 0 ? 0 : this.input.value.length
    this.input.focus()
    this.input.setSelectionRange(at, at)
  }

  /** Its state, if it has the focus. */
  snapshot(): FieldSnapshot | undefined {
    const { value, selectionStart, selectionEnd } = this.input
    return this.#hasFocus ? { text: value, from: selectionStart, to: selectionEnd } : undefined
  }

  /** Carries on from a field that it replaces. */
  restore({ text, from, to }: FieldSnapshot): void {
    this.#setText(text)
    this.input.focus({ preventScroll: true })
    this.input.setSelectionRange(from, to)
    // Not at once, since the editor is in the middle of an update.
    if (text !== this.#held) queueMicrotask(() => this.#write())
  }

  #setText(text: string): void {
    const { input } = this
    for (const { from, to, insert } of diffText(input.value, text).toReversed())
      input.setRangeText(insert, from, to, this.#state === 'undoing' ? 'end' : 'preserve')
    this.#copy.data = text
  }

  #write(): void {
    this.#copy.data = this.input.value
    this.#state = 'writing'
    this.#state = this.#options.write(this.input.value) ? 'written' : 'unwritten'
  }

  #undoOrRedo(command: 'undo' | 'redo'): void {
    this.#state = 'undoing'
    this.#options.editor.commands[command]()
    this.#setText(this.#held)
    this.#state = 'written'
  }

  /** Undo from a menu, Enter on a phone's keyboard, and a paste of several lines come with no key that says so. */
  #onBeforeInput(event: InputEvent): void {
    const { inputType, data } = event
    const { input } = this
    if (inputType.startsWith('history')) this.#undoOrRedo(inputType === 'historyUndo' ? 'undo' : 'redo')
    else if (/^insert(?:LineBreak|Paragraph)/.test(inputType)) this.#options.leave(1)
    else if (data && /[\r\n]/.test(data) && event.cancelable) {
      const lines = data.split(/[\r\n]+/).filter((line) => line.trim())
      input.setRangeText(lines.join(' '), input.selectionStart, input.selectionEnd, 'end')
      this.#write()
    } else return
    event.preventDefault()
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return
    const command = historyKey(event)
    const direction = !command && this.#leavesBy(event)
    if (command) this.#undoOrRedo(command)
    else if (direction) this.#options.leave(direction)
    else return
    event.preventDefault()
  }

  /** The way in which a key leaves the field, if it does. */
  #leavesBy({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): Direction | undefined {
    if (key === 'Enter' && !altKey) return 1
    const { selectionStart: at, selectionEnd, value } = this.input
    if (!key.startsWith('Arrow') || shiftKey || altKey || ctrlKey || metaKey) return
    if (key === 'ArrowUp') return this.#topOf(at) === this.#topOf(0) ? -1 : undefined
    if (key === 'ArrowDown') return this.#topOf(selectionEnd) === this.#topOf(value.length) ? 1 : undefined
    const direction = (key === 'ArrowLeft') === (getComputedStyle(this.input).direction === 'rtl') ? 1 : -1
    return at === selectionEnd && at === (direction > 0 ? value.length : 0) ? direction : undefined
  }

  /** The top of the line that an offset is on. A textarea does not tell, so the copy is measured. */
  #topOf(offset: number): number {
    const { length } = this.#copy
    const range = new Range()
    range.setStart(this.#copy, Math.max(0, Math.min(offset, length - 1)))
    range.setEnd(this.#copy, Math.min(offset + 1, length))
    // Rounded to lines, since a letter from a fallback font has a top of its own.
    const { top, height } = range.getBoundingClientRect()
    const line = parseFloat(getComputedStyle(this.input).lineHeight)
    return Math.floor((top + height / 2 - this.dom.getBoundingClientRect().top) / line)
  }
}
