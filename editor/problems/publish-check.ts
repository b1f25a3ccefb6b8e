import { lateData } from '../../extensions/views.ts'
import { isCheckedStrictly } from '../../kit/features.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Page } from '../../schema/page.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { Listeners } from '../../util/listeners.ts'
import type { PageStore } from '../store/page-store.ts'

/** How long the writer has to pause before the page is checked, in milliseconds. */
const PAUSE = 300

/** The rules are not needed to show a page or to type in it, so they load on focus or in the first pause. */
let rules: typeof import('../../kit/diagnostics.ts') | undefined

/** The strict rules bring a JavaScript parser, so they load only for a page that is checked strictly. */
let strictRules: typeof import('../../kit/strict-diagnostics.ts') | undefined

/** The code of the one warning that a page gets when it could not be checked. It has no position. */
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

/** Keeps a store's diagnostics, and works them out when the writer pauses, never on a key. */
export class PublishCheck {
  /** The latest findings, which may be of an earlier text. */
  findings: Findings = { text: '', diagnostics: [] }

  #store: PageStore
  #listeners = new Listeners((error) => this.#store.host.report(error))
  /** Calls the listener after each check. */
  subscribe = this.#listeners.subscribe
  #timer?: ReturnType<typeof setTimeout>
  #reported?: string
  #hasFailedToLoad = false

  constructor(store: PageStore) {
    this.#store = store
  }

  /** Follows the store and the host's lists until the returned function is called. */
  start(): () => void {
    const schedule = () => {
      clearTimeout(this.#timer)
      const { readOnly, onDiagnostics } = this.#store.host.props
      // A long page is checked once it has loaded: its last slice calls this again.
      const isWanted = (!readOnly || onDiagnostics) && this.#store.loadedShare === 1
      if (isWanted) this.#timer = setTimeout(() => void this.run(), PAUSE)
    }
    const stops = [this.#store.subscribe(schedule), this.#store.host.subscribe(schedule)]
    schedule()
    return () => {
      clearTimeout(this.#timer)
      for (const stop of stops) stop()
    }
  }

  /** Loads the rules. Each call tries again, and the host is told of the first failure alone. */
  async prepare(): Promise<void> {
    try {
      rules ??= (await Promise.all([import('../../kit/diagnostics.ts'), lateData.load()]))[0]
      if (isCheckedStrictly(this.#store.host.props)) strictRules ??= await import('../../kit/strict-diagnostics.ts')
    } catch (error) {
      if (!this.#hasFailedToLoad) this.#store.host.report(error)
      this.#hasFailedToLoad = true
    }
  }

  /** Checks the page as it is now: at once if the rules are loaded, and otherwise when they have arrived or failed to. */
  run(): Diagnostic[] | Promise<Diagnostic[]> {
    if (this.#checker) return this.#check()
    const { text } = this.#store
    return this.prepare().then(() => {
      const isThere = this.#store.editor && this.#store.text === text
      return isThere ? this.#check() : this.#notChecked()
    })
  }

  /** An empty list would tell the host that the page is fit to publish. */
  #notChecked(): Diagnostic[] {
    return [{ code: NOT_CHECKED, severity: 'warning', message: this.#store.host.labels.notChecked, from: 0, to: 0 }]
  }

  #check(): Diagnostic[] {
    this.#store.finishLoading()
    clearTimeout(this.#timer)
    const { host, text } = this.#store
    const diagnostics = host.guard(() => this.#find().map(this.#translate)) ?? this.#notChecked()
    this.findings = { text, diagnostics }
    this.#listeners.notify()
    const summary = JSON.stringify(diagnostics)
    if (summary !== this.#reported) {
      this.#reported = summary
      host.guard(() => host.props.onDiagnostics?.([...diagnostics]))
    }
    return [...diagnostics]
  }

  /** Checks a page with the host's present settings, if the rules for those are loaded. */
  get #checker(): ((page: Page) => Diagnostic[]) | undefined {
    const { props } = this.#store.host
    const known = {
      components: props.components?.map(({ name }) => name),
      variables: props.variables?.map(({ name }) => name),
      glossary: props.glossary?.map(({ term }) => term),
    }
    const [plain, strict] = [rules, strictRules]
    if (!isCheckedStrictly(props)) return plain && ((page) => plain.diagnosticsOf(page, known))
    return strict && ((page) => strict.strictDiagnosticsOf(page, props.strict ?? false, known))
  }

  #find(): Diagnostic[] {
    const { page } = this.#store
    return (page && this.#checker?.(page)) ?? this.#notChecked()
  }

  #translate = (found: Diagnostic): Diagnostic => {
    const { problemMessage, problemFix } = this.#store.host.labels
    const fix = found.fix && { fix: { ...found.fix, label: problemFix(found) } }
    return { ...found, message: problemMessage(found), ...fix }
  }

  /** The same problem in the text as it is now, since the writer may have typed after it was found. */
  locate(diagnostic: Diagnostic): Diagnostic | undefined {
    const isSame = ({ code, message }: Diagnostic) => code === diagnostic.code && message === diagnostic.message
    const { text, diagnostics } = this.findings
    if (text === this.#store.text && diagnostics.includes(diagnostic)) return diagnostic
    const before = diagnostics.filter(isSame)
    const now = this.#check().filter(isSame)
    // With one more or fewer of its kind, there is no telling which is which.
    return now.length === before.length ? now[before.indexOf(diagnostic)] : undefined
  }

  /** Applies the fixes of all errors, and of those that they uncover, as one undo step. */
  fixAll(): void {
    this.#store.finishLoading()
    const [{ page }, check] = [this.#store, this.#checker]
    if (!page || !check || !rules) return
    this.#store.edit(rules.fixAll(page, check))
    this.#check()
  }

  /** Applies a diagnostic's fix, as one undo step. */
  fix(diagnostic: Diagnostic): void {
    const edits = this.locate(diagnostic)?.fix?.edits
    if (!edits) return
    this.#store.edit(
      applyEdits(
        this.#store.text,
        edits.toSorted((a, b) => a.from - b.from),
      ),
    )
    this.#check()
  }
}
