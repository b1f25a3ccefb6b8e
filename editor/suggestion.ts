import { mergeMarkdown } from '../review/merge.ts'
import { createParts, type Parts } from './parts.ts'
import type { Proposal, ReadmeEditorProps } from './props.ts'
import { faultOf } from './review/proposals.ts'
import { Echoes } from './store/echoes.ts'

const newId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('')

/**
 * The `suggesting` prop. The writer gets a second editor, which holds the page with their own proposal made, and has
 * an undo history of its own. The first stays out of sight and keeps the page, so no suggestion can reach `onChange`,
 * a save, a form or the other writers of a shared page.
 */
export class Suggestion {
  readonly parts: Parts
  readonly #page: Parts
  /** The page that the writer's text was last brought up to date with. */
  #base: string
  #id = newId()
  /** The host's copy of the writer's proposal, as it was last seen. */
  #seen: Proposal | undefined
  /** The texts that were given to the host, and have yet to come back. */
  readonly #echoes = new Echoes()

  constructor(page: Parts) {
    this.#page = page
    this.#base = page.store.text
    this.parts = createParts({ ...this.#props(), defaultValue: this.#base })
  }

  /** The writer's own proposal among the host's: the one that they are working on, or else their last. */
  #own(): Proposal | undefined {
    const { proposals, author = '' } = this.#page.host.props
    const own = (Array.isArray(proposals) ? proposals : []).filter((each) => !faultOf(each) && each.author === author)
    return own.find(({ id }) => id === this.#id) ?? own.findLast(({ streaming }) => !streaming)
  }

  /** A version of an earlier page, with what has changed in the page since. In a conflict the writer's words stay. */
  #merge(base: string, markdown: string): string {
    const { store, host } = this.#page
    return mergeMarkdown(base, markdown, store.text, host.props).text
  }

  #props(): ReadmeEditorProps {
    const { props } = this.#page.host
    return {
      ...props,
      // Without this callback, what the writer typed would be kept nowhere.
      readOnly: props.readOnly || !props.onProposalsChange,
      value: undefined,
      collaboration: undefined,
      savedValue: this.#base,
      proposals: Array.isArray(props.proposals)
        ? props.proposals.filter((each) => each?.id !== this.#id)
        : props.proposals,
      onChange: (markdown) => this.#propose(markdown),
      onDiagnostics: undefined,
    }
  }

  #propose(markdown: string): void {
    const { proposals, author = '', onProposalsChange } = this.#page.host.props
    const all = Array.isArray(proposals) ? proposals : []
    const index = all.findIndex((each) => each?.id === this.#id)
    const own = markdown === this.#base ? [] : [{ ...all[index], id: this.#id, author, base: this.#base, markdown }]
    this.#echoes.expect(markdown)
    onProposalsChange?.(index < 0 ? [...all, ...own] : all.toSpliced(index, 1, ...own))
  }

  /** Takes in the latest props and page. */
  update = (): void => {
    const { store, host, lifecycle } = this.parts
    const [own, seen] = [this.#own(), this.#seen]
    const isNews = own?.markdown !== seen?.markdown && !this.#echoes.take(own?.markdown ?? this.#base)
    const [base, markdown] = isNews ? [own?.base ?? this.#base, own?.markdown ?? this.#base] : [this.#base, store.text]
    const text = host.guard(() => this.#merge(base, markdown)) ?? store.text
    if (isNews) this.#echoes.clear()
    this.#seen = own
    this.#id = own?.id ?? (isNews ? newId() : this.#id)
    this.#base = this.#page.store.text
    host.update(this.#props())
    if (text !== store.text) store.load(text)
    lifecycle.update()
  }

  /** Follows the page and checks the suggested text, until the returned function is called. */
  start(): () => void {
    const { host, store } = this.#page
    if (!host.props.onProposalsChange)
      host.report(new TypeError('`suggesting` needs `onProposalsChange`, to keep the edits.'))
    this.update()
    this.parts.store.selection.select(store.selection.rich)
    const stops = [store.subscribe(this.update), this.parts.check.start()]
    return () => {
      for (const stop of stops) stop()
      this.parts.lifecycle.close()
    }
  }
}
