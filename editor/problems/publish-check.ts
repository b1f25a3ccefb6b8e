import type { Diagnostic, TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import type { Draft } from '../draft/draft.ts'

/** How long the writer has to pause before the page is checked, in milliseconds. */
const PAUSE = 300

/** The rules are not needed to show a page or to type in it, so they load on focus or in the first pause. */
let rules: typeof import('../../kit/diagnostics.ts') | undefined

/** The code of the warning that stands in for all others when a page could not be checked. It is about no one place. */
export const NOT_CHECKED = 'not-checked'

/** The diagnostics of a text. */
export interface Findings {
  text: string
  diagnostics: Diagnostic[]
}

/** The errors and then the warnings, each in the order that they had. */
export function errorsFirst(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
}

function applyEdits(text: string, edits: TextEdit[]): string {
  const backwards = edits.toSorted((a, b) => a.from - b.from).reverse()
  return backwards.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text)
}

/** Keeps a draft's diagnostics, and works them out when the writer pauses, never on a key. */
export class PublishCheck {
  /** The latest findings, which may be of an earlier text. */
  findings: Findings = { text: '', diagnostics: [] }

  #draft: Draft
  #listeners = new Set<() => void>()
  #timer?: ReturnType<typeof setTimeout>
  #reported?: string
  #hasFailedToLoad = false

  constructor(draft: Draft) {
    this.#draft = draft
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Follows the draft and the host's lists until the returned function is called. */
  start(): () => void {
    const schedule = () => {
      clearTimeout(this.#timer)
      const { readOnly, onDiagnostics } = this.#draft.host.props
      // The last slice of a long page brings this round again.
      const isWanted = (!readOnly || onDiagnostics) && this.#draft.loadedShare === 1
      if (isWanted) this.#timer = setTimeout(() => void this.run(), PAUSE)
    }
    const stops = [this.#draft.subscribe(schedule), this.#draft.host.subscribe(schedule)]
    schedule()
    return () => {
      clearTimeout(this.#timer)
      for (const stop of stops) stop()
    }
  }

  /** Loads the rules. Each call tries again, and the host is told of the first failure alone. */
  async prepare(): Promise<void> {
    try {
      rules ??= await import('../../kit/diagnostics.ts')
    } catch (error) {
      if (!this.#hasFailedToLoad) this.#draft.host.report(error)
      this.#hasFailedToLoad = true
    }
  }

  /** Checks the page as it is now: at once if the rules are loaded, and otherwise when they have arrived or failed to. */
  run(): Diagnostic[] | Promise<Diagnostic[]> {
    if (rules) return this.#check()
    const { text } = this.#draft
    return this.prepare().then(() => {
      const isThere = this.#draft.editor && this.#draft.text === text
      return isThere ? this.#check() : this.#notChecked()
    })
  }

  /** An empty list would tell the host that the page is fit to publish. */
  #notChecked(): Diagnostic[] {
    return [{ code: NOT_CHECKED, severity: 'warning', message: this.#draft.host.labels.notChecked, from: 0, to: 0 }]
  }

  #check(): Diagnostic[] {
    this.#draft.finishLoading()
    clearTimeout(this.#timer)
    const { host, text } = this.#draft
    let diagnostics = this.#notChecked()
    host.guard(() => (diagnostics = this.#find().map(this.#inHostsWords)))
    this.findings = { text, diagnostics }
    for (const listener of Array.from(this.#listeners)) host.guard(listener)
    const summary = JSON.stringify(diagnostics)
    if (summary !== this.#reported) {
      this.#reported = summary
      host.guard(() => host.props.onDiagnostics?.([...diagnostics]))
    }
    return [...diagnostics]
  }

  #find(): Diagnostic[] {
    const { page, host } = this.#draft
    if (!page || !rules) return this.#notChecked()
    return rules.diagnosticsOf(page, {
      components: host.props.components?.map(({ name }) => name),
      variables: host.props.variables?.map(({ name }) => name),
      glossary: host.props.glossary?.map(({ term }) => term),
    })
  }

  #inHostsWords = (found: Diagnostic): Diagnostic => {
    const { problemMessage, problemFix } = this.#draft.host.labels
    const fix = found.fix && { fix: { ...found.fix, label: problemFix(found) } }
    return { ...found, message: problemMessage(found), ...fix }
  }

  /** The same problem in the text as it is now, since the writer may have typed after it was found. */
  locate(diagnostic: Diagnostic): Diagnostic | undefined {
    const isSame = ({ code, message }: Diagnostic) => code === diagnostic.code && message === diagnostic.message
    const { text, diagnostics } = this.findings
    if (text === this.#draft.text && diagnostics.includes(diagnostic)) return diagnostic
    const before = diagnostics.filter(isSame)
    const now = this.#check().filter(isSame)
    // With one more or fewer of its kind, there is no telling which is which.
    return now.length === before.length ? now[before.indexOf(diagnostic)] : undefined
  }

  /** Applies a diagnostic's fix, as one undo step. */
  fix(diagnostic: Diagnostic): void {
    const edits = this.locate(diagnostic)?.fix?.edits
    if (!edits) return
    this.#draft.edit(applyEdits(this.#draft.text, edits))
    this.#check()
  }
}
