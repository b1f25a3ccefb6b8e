import type { Node } from '@tiptap/pm/model'
import { Check, ChevronDown, Copy, Plus } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import type { Labels } from '../../labels.ts'
import { chrome, control, element, fill } from '../core/dom.ts'
import type { Stage } from '../core/stage.ts'
import { withValues } from '../reader/variables-in-code.ts'
import type { CodeView } from './code.ts'
import { languageOf } from './languages.ts'

/** The name of a code block's language. */
export function languageName(code: Node, labels: Labels): string {
  const { language } = code.attrs
  const known = languageOf(language)
  return !language || known?.id === 'text' ? labels.codePlain : (known?.name ?? language)
}

/** The line above code. `current` gives the block that its buttons act on, which in a group is the tab in view. */
export class CodeBar {
  readonly dom: HTMLElement
  readonly settings: HTMLElement
  #stage: Stage
  #language: HTMLElement
  #copy: HTMLButtonElement
  #timer = 0

  constructor(stage: Stage, start: HTMLElement, settings: HTMLElement, current: () => CodeView | undefined) {
    const { labels } = stage.host
    this.#stage = stage
    this.settings = settings
    this.#copy = control({ onClick: () => this.copy(current()) })
    this.#copy.setAttribute('aria-live', 'polite')
    this.#showCopy(labels.codeCopy)
    this.#language = stage.readOnly
      ? element('span', 'rme-code-language')
      : control({ className: 'rme-code-language', onClick: () => current()?.togglePanel('language', this.#language) })
    const tools = element('span', 'rme-code-tools', !stage.readOnly && settings, this.#copy)
    this.dom = chrome('div', 'rme-code-bar', start, this.#language, tools)
    if (stage.readOnly) this.#copy.tabIndex = 0
    else if (stage.editor.schema.nodes.codeTabs) {
      const onClick = () => stage.editor.chain().addCodeTab(current()?.getPos()).focus().run()
      tools.before(
        control({ icon: Plus, label: labels.partAdd(labels.codeTab), className: 'rme-on-use rme-add', onClick }),
      )
    }
  }

  draw(code: Node): void {
    const { labels } = this.#stage.host
    const name = languageName(code, labels)
    if (this.#stage.readOnly) return fill(this.#language, name)
    fill(this.#language, element('span', '', name), iconElement(ChevronDown))
    this.#language.ariaLabel = labels.codeLanguageIs(name)
    this.#language.ariaHasPopup = 'dialog'
  }

  /** Puts a block's code on the clipboard as it is shown, and says how that went. */
  async copy(code: CodeView | undefined): Promise<void> {
    if (!code) return
    const { host } = this.#stage
    try {
      await navigator.clipboard.writeText(code.readOnly ? withValues(code.node, host) : code.node.textContent)
      this.#showCopy(host.labels.codeCopied, Check)
    } catch {
      this.#showCopy(host.labels.codeCopyFailed, Copy)
    }
  }

  /** Shows the button at rest, or for a moment with the outcome's icon and words. */
  #showCopy(label: string, outcome?: typeof Copy): void {
    fill(this.#copy, iconElement(outcome ?? Copy), outcome && element('span', '', label))
    this.#copy.ariaLabel = this.#copy.dataset.tooltip = label
    clearTimeout(this.#timer)
    if (outcome) this.#timer = window.setTimeout(() => this.#showCopy(this.#stage.host.labels.codeCopy), 1600)
  }
}
