import { expect } from '@playwright/test'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Writer } from './writer.ts'

/** The real playground, on a folder of its own. */
export class RunningPlayground extends Writer {
  constructor(page, { url, folder }) {
    super(page)
    this.url = url
    this.folder = folder
    this.status = page.getByRole('status', { name: 'Save state' })
    this.saveButton = page.getByRole('button', { name: 'Save', exact: true })
  }

  /** Writes files, given as text or bytes by path, and opens the first. A string alone is the text of `page.md`. */
  async open(files) {
    if (typeof files === 'string') files = { 'page.md': files }
    for (const [path, content] of Object.entries(files)) this.write(path, content)
    this.path = Object.keys(files)[0]
    await this.page.goto(`${this.url}?${new URLSearchParams({ page: this.path })}`)
    await this.rich.waitFor()
  }

  /** Loads the page again, leaving unsaved work to the playground. */
  async reopen() {
    await this.page.reload()
    await this.rich.waitFor()
  }

  /** Presses Save and gives what is then on disk. With `anyway`, it expects the question about errors, and agrees. */
  async save({ anyway = false } = {}) {
    await this.saveButton.click()
    if (anyway) await this.page.getByRole('button', { name: 'Save anyway' }).click()
    await expect(this.status).toHaveText('Saved')
    return this.read()
  }

  write(path, content) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true })
    writeFileSync(join(this.folder, path), content)
  }

  readBytes(path = this.path) {
    return readFileSync(join(this.folder, path))
  }

  read(path) {
    return this.readBytes(path).toString()
  }
}
