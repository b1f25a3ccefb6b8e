/** A part that the editor's first load leaves out. Code that needs it does without until it has arrived. */
export class Deferred<Value> {
  /** The part, if it has arrived. */
  value: Value | undefined
  /** Whether something has had to do without it, and so has to be done again when it arrives. */
  wasMissed = false
  #load: () => Promise<Value>
  #request: Promise<Value> | undefined

  constructor(load: () => Promise<Value>) {
    this.#load = load
  }

  /** The part, or nothing, which is then noted in `wasMissed`. */
  need(): Value | undefined {
    this.wasMissed ||= !this.value
    return this.value
  }

  /** Hands it over, from an entry that imports it statically. */
  provide(value: Value): void {
    this.value = value
  }

  /** Callers share one request, so all of them go on before the next paint. After a failure it is made again. */
  async load(): Promise<void> {
    this.value ??= await (this.#request ??= this.#load().finally(() => (this.#request = undefined)))
  }
}
