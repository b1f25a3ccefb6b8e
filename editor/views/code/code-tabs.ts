import type { Node } from '@tiptap/pm/model'
import { Ellipsis } from 'lucide'
import { element } from '../core/dom.ts'
import { TabbedView } from '../core/tabbed-view.ts'
import { CodeBar, languageName } from './code-bar.ts'
import type { CodeView } from './code.ts'

/** Blocks of code as tabs. Its settings are those of the tab in view. */
export class CodeTabsView extends TabbedView {
  #settings: HTMLElement = this.settingsButton({
    icon: Ellipsis,
    onClick: () => this.current?.togglePanel('code', this.#settings),
  })
  readonly bar: CodeBar = new CodeBar(
    this.stage,
    this.strip,
    this.#settings,
    () => this.current as CodeView | undefined,
  )
  readonly dom = element('div', 'rme-code-tabs', this.bar.dom, this.contentDOM)

  get name(): string {
    return this.labels.codeName
  }

  protected isTab(): boolean {
    return true
  }

  protected tabContent(code: Node): string[] {
    return [code.attrs.title?.trim() || languageName(code, this.labels)]
  }

  protected shown(code: Node): void {
    this.bar.draw(code)
  }
}
