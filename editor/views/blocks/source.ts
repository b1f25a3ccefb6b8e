import { Braces, ChevronRight, FileCode, type IconNode, MessageSquare, TriangleAlert } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import type { Labels } from '../../labels.ts'
import { chrome, control, element, fill } from '../core/dom.ts'
import { View } from '../core/view.ts'

/** Why source could not be understood, in a writer's words. */
export function reasonInWords(reason: string, labels: Labels): string {
  const reasons = new Map([
    ['unclosed-tag', labels.sourceUnclosedTag],
    ['stray-closing-tag', labels.sourceStrayClosingTag],
    ['unclosed-comment', labels.sourceUnclosedComment],
    ['invalid-json', labels.sourceInvalidJson],
    ['invalid-magic-block', labels.sourceInvalidMagicBlock],
    ['too-deep', labels.sourceTooDeep],
    ['too-many-markers', labels.sourceTooManyMarkers],
    ['too-many-lines', labels.sourceTooManyLines],
  ])
  return reasons.get(reason) ?? labels.sourceUnknown
}

/** Makes the element that holds literal text. */
export function sourceText(): HTMLElement {
  return Object.assign(element('pre', 'rme-source-text'), { spellcheck: false, translate: false })
}

/** A block of literal text under a line that says what it is: a comment, JavaScript, or source that is not understood. */
export class SourceView extends View {
  readonly contentDOM = sourceText()
  #head = chrome('div', 'rme-source-head')
  readonly dom = element('div', 'rme-source', !this.readOnly && this.#head, this.contentDOM)

  protected build(): void {
    this.enterOnPress(this.#head)
  }

  protected draw(): void {
    const [icon, text] = this.#heading()
    const uncomment = () => {
      this.enter()
      this.stage.editor.commands.toggleComment()
    }
    fill(
      this.#head,
      iconElement(icon),
      element('span', '', text),
      icon === MessageSquare &&
        control({ text: this.labels.sourceUncomment, className: 'rme-on-use', onClick: uncomment }),
    )
  }

  #heading(): [IconNode, string] {
    const { labels, node } = this
    if (node.type.name === 'rawBlock') return [TriangleAlert, reasonInWords(node.attrs.reason, labels)]
    if (node.type.name === 'esm') return [FileCode, labels.sourceEsm]
    if (node.type.name === 'expression') return [Braces, labels.sourceExpression]
    return [MessageSquare, labels.sourceComment]
  }
}

/** Front matter: a folded panel that names its fields. */
export class FrontMatterView extends View {
  readonly contentDOM = sourceText()
  #fields = element('span', 'rme-front-matter-fields')
  #toggle = control({ icon: ChevronRight, text: this.labels.sourceFrontMatter, onClick: () => this.#toggleOpen() })
  readonly dom = element('div', 'rme-front-matter', this.#toggle, this.contentDOM)

  protected build(): void {
    this.#toggle.append(this.#fields)
    this.#setOpen(false)
  }

  protected differs(): boolean {
    return true
  }

  protected draw(): void {
    this.#fields.textContent = this.node.textContent.match(/^[\w-]+(?=:)/gm)?.join(', ') ?? ''
  }

  reveal(): void {
    this.#setOpen(true)
  }

  hides(): boolean {
    return !!this.contentDOM.hidden
  }

  unhide(): void {
    this.#setOpen(true)
  }

  #toggleOpen(): void {
    const open = !!this.contentDOM.hidden
    this.#setOpen(open)
    if (open) this.enter()
    else this.leaveHidden()
  }

  #setOpen(open: boolean): void {
    this.contentDOM.hidden = !open
    this.#toggle.ariaExpanded = String(open)
  }
}
