import type { Node } from '@tiptap/pm/model'
import { Check, ChevronDown, Copy, Ellipsis, type IconNode, Plus } from 'lucide'
import type { ViewHandle } from '../../schema/view.ts'
import { element, fill, uneditable, viewButton } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { labelsOf } from '../labels.ts'
import { withValues } from '../variable/values.ts'
import { settingsButton } from '../view-helpers/controls.ts'
import { languageName } from './languages.ts'

/** The line above code. */
export interface CodeBar {
  dom: HTMLElement
  settings: HTMLElement
  draw(code: Node): void
  /** Puts the code on the clipboard as it is shown, and says whether that worked. */
  copy(): Promise<void>
}

const bars = new WeakMap<ViewHandle, CodeBar>()

/** The view whose bar is shown for a block of code: its group of tabs, or else the block itself. */
export const barOwnerOf = (code: ViewHandle): ViewHandle => (code.parent && bars.has(code.parent) ? code.parent : code)

/** The bar that is shown for a block of code. */
export const barOf = (code: ViewHandle): CodeBar | undefined => bars.get(barOwnerOf(code))

/** Makes the bar of a block or a group. `current` gives the block that it acts on, which in a group is the tab in view. */
export function createBar(view: ViewHandle, start: HTMLElement, current: () => ViewHandle | undefined): CodeBar {
  const { context } = view
  const { editor, readOnly } = context
  const labels = labelsOf(context)
  const settings: HTMLElement = settingsButton(view, { icon: Ellipsis, onClick: () => current()?.toggleForm(settings) })
  const copyButton = viewButton({ onClick: copy })
  const language: HTMLElement = readOnly
    ? element('span', 'rme-code-language')
    : viewButton({ className: 'rme-code-language', onClick: () => current()?.toggleForm(language, 'language') })
  const tools = element('span', 'rme-code-tools', !readOnly && settings, copyButton)
  const dom = uneditable('div', 'rme-code-bar', start, language, tools)
  let timer = 0

  copyButton.setAttribute('aria-live', 'polite')
  showCopy(labels.codeCopy)
  if (readOnly) copyButton.tabIndex = 0
  else if (editor.schema.nodes.codeTabs) {
    const onClick = () => editor.chain().addCodeTab(current()?.getPos()).focus().run()
    tools.before(
      viewButton({ icon: Plus, label: labels.partAdd(labels.codeTab), className: 'rme-on-use rme-add', onClick }),
    )
  }

  function draw(code: Node): void {
    const name = languageName(code, context)
    if (readOnly) return fill(language, name)
    fill(language, element('span', '', name), iconElement(ChevronDown))
    language.ariaLabel = labels.codeLanguageIs(name)
    language.ariaHasPopup = 'dialog'
  }

  async function copy(): Promise<void> {
    const code = current()?.node
    if (!code) return
    try {
      await navigator.clipboard.writeText(readOnly ? withValues(code, context) : code.textContent)
      showCopy(labels.codeCopied, Check)
    } catch {
      showCopy(labels.codeCopyFailed, Copy)
    }
  }

  /** Shows the Copy button at rest, or for a moment with the outcome's icon and words. */
  function showCopy(label: string, outcome?: IconNode): void {
    fill(copyButton, iconElement(outcome ?? Copy), outcome && element('span', '', label))
    copyButton.ariaLabel = copyButton.dataset.tooltip = label
    clearTimeout(timer)
    if (outcome) timer = window.setTimeout(() => showCopy(labels.codeCopy), 1600)
  }

  const bar = { dom, settings, draw, copy }
  bars.set(view, bar)
  return bar
}
