/** A document could not be written so that it reopens the same. */
export class SaveError extends Error {
  override readonly name = 'SaveError'
  /** The nearest Markdown that could be written. */
  readonly markdown: string

  constructor(message: string, markdown: string) {
    super(message)
    this.markdown = markdown
  }
}
