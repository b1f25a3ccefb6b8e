import { lateData } from '../../extensions/views.ts'
import { isCheckedStrictly } from '../../kit/features.ts'
import type { Diagnostic, TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { sharedEnds } from '../../parser/shared-ends.ts'
import type { Page } from '../../schema/page.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { Listeners } from '../../util/listeners.ts'
import type { PageStore } from '../store/page-store.ts'

/** How long the writer has to pause before the page is checked, in milliseconds. */
const PAUSE = 300

/** How long a save waits for the host's `checkPage`, in milliseconds. */
const LONGEST_WAIT = 2000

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

/** A diagnostic of one text in a later one, unless what changed is in its range or among the edits of its fix. */
function carriedOver(diagnostic: Diagnostic, before: string, after: string): Diagnostic | undefined {
  const [start, end] = sharedEnds(before, after)
  const { fix } = diagnostic
  const isAfter = ({ from }: TextEdit | Diagnostic) => from > before.length - end
  const move = <Range extends TextEdit | Diagnostic>(range: Range): Range => {
    const shift = isAfter(range) ? after.length - before.length : 0
    return { ...range, from: range.from + shift, to: range.to + shift }
  }
  if (![diagnostic, ...(fix?.edits ?? [])].every((range) => range.to < start || isAfter(range))) return
  return { ...move(diagnostic), ...(fix && { fix: { ...fix, edits: fix.edits.map(move) } }) }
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
  /** Counts the checks, so that a late answer from the host does not replace a newer one. */
  #turn = 0
  /** The codes of the editor's own problems that the host left out of its last answer. */
  #hidden = new Set<string>()

  constructor(store: PageStore) {
    this.#store = store
  }

  /** Follows the store and the host's lists until the returned function is called. */
  start(): () => void {
    const stops = [this.#store.subscribe(this.#schedule), this.#store.host.subscribe(this.#schedule)]
    this.#schedule()
    return () => {
      this.#cancel()
      this.#turn++
      for (const stop of stops) stop()
    }
  }

  /** Checks the page again after a pause, unless that is due anyway. */
  refresh(): void {
    if (this.#timer === undefined) this.#schedule()
  }

  #schedule = (): void => {
    this.#cancel()
    const { readOnly, onDiagnostics } = this.#store.host.props
    // A long page is checked once it has loaded: its last slice calls this again.
    const isWanted = (!readOnly || onDiagnostics) && this.#store.loadedShare === 1
    if (isWanted) this.#timer = setTimeout(() => void this.run(), PAUSE)
  }

  #cancel(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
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

  #check(): Diagnostic[] | Promise<Diagnostic[]> {
    this.#store.finishLoading()
    this.#cancel()
    const { host, text } = this.#store
    const turn = ++this.#turn
    const own = host.guard(() => this.#find()) ?? this.#notChecked()
    const partial = () => [...this.#notChecked(), ...own.filter(({ code }) => code !== NOT_CHECKED)]
    const finish = (answer: Diagnostic[] | undefined): Diagnostic[] => {
      const diagnostics = (answer && host.guard(() => this.#accept(answer, own, text))) ?? partial()
      if (turn === this.#turn && text === this.#store.text) this.#publish(text, diagnostics)
      return [...diagnostics]
    }
    const answer = host.props.checkPage ? host.guard(() => host.props.checkPage?.(text, [...own])) : own
    if (!(answer instanceof Promise)) return finish(answer)
    // `guard` reports a rejection. A host that is slow to answer must not hold up a save.
    const late = new Promise<Diagnostic[]>((resolve) => setTimeout(() => resolve(partial()), LONGEST_WAIT))
    return Promise.race([answer.then(finish, () => finish(undefined)), late])
  }

  /** The host's list, in the order of the text and in the writer's language. */
  #accept(answer: Diagnostic[], own: Diagnostic[], text: string): Diagnostic[] {
    if (!answer.every(({ from, to }) => from >= 0 && from <= to && to <= text.length)) {
      throw new RangeError('checkPage returned a problem whose offsets are not in the page.')
    }
    const shown = new Set(answer.map(({ code }) => code))
    this.#hidden = new Set(own.map(({ code }) => code).filter((code) => !shown.has(code)))
    return answer.map(this.#translate).sort((a, b) => a.from - b.from)
  }

  #publish(text: string, diagnostics: Diagnostic[]): void {
    const { host } = this.#store
    this.findings = { text, diagnostics }
    this.#listeners.notify()
    const summary = JSON.stringify(diagnostics)
    if (summary !== this.#reported) {
      this.#reported = summary
      host.guard(() => host.props.onDiagnostics?.([...diagnostics]))
    }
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
    const checked = this.#check()
    if (checked instanceof Promise) {
      // Until the host answers, its last problems stand where the writer's edits have moved them.
      const moved = diagnostics.map((each) => carriedOver(each, text, this.#store.text))
      this.findings = { text: this.#store.text, diagnostics: moved.filter((each) => !!each) }
      this.#listeners.notify()
      return moved[diagnostics.indexOf(diagnostic)]
    }
    const now = checked.filter(isSame)
    // With one more or fewer of its kind, there is no telling which is which.
    return now.length === before.length ? now[before.indexOf(diagnostic)] : undefined
  }

  /** Applies the fixes of all errors, and of those that they uncover, as one undo step. */
  fixAll(): void {
    this.#store.finishLoading()
    const [{ page }, check] = [this.#store, this.#checker]
    if (!page || !check || !rules) return
    // Only the editor's own rules can be run on the texts in between.
    const { text, diagnostics } = this.findings
    const shown = (each: Page) =>
      each.text === text ? diagnostics : check(each).filter(({ code }) => !this.#hidden.has(code))
    this.#store.edit(rules.fixAll(page, shown))
    void this.#check()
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
    void this.#check()
  }
}
