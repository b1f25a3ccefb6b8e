import { createHash } from 'node:crypto'
import { openMarkdown } from '../../kit/markdown.ts'
import { sameMeaning } from '../../schema/same-meaning.ts'
import { settle } from '../../schema/settle.ts'
import { sourcesIn } from '../../serializer/escalate.ts'
import { nextAction } from './actions.ts'
import { look } from './look.ts'

const PROJECT = {
  variables: [{ name: 'name' }, { name: 'first name' }],
  glossary: [{ term: 'manifest', definition: 'A list of parcels' }],
  // A picture that loads late would move what is about to be clicked.
  resolveImageUrl: () => "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='120' height='60'/>",
}

/** Numbers from 0 up to 1, always the same for one seed. */
function randomFrom(seed) {
  let count = 0
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32
}

const countIn = (text, word) => text.split(word).length - 1

/** The words that have gone though they were not selected. One that has only become markup is still in the Markdown. */
function lostWords(before, after) {
  const [wanted, found] = [before.unselectedWords, after.words]
  return [...new Set(wanted.split(' '))]
    .filter(Boolean)
    .filter(
      (word) =>
        countIn(found, word) < countIn(wanted, word) && countIn(after.markdown, word) < countIn(before.markdown, word),
    )
}

/** What is wrong with a save, if anything. What is typed into raw source may rightly reopen as something else. */
function saveFault({ json, markdown, errors }, opened, dialect) {
  const { schema } = opened.type
  const edited = schema.nodeFromJSON(JSON.parse(json))
  edited.check()
  const [doc] = settle(edited, schema).nodes
  const sources = new Set(sourcesIn(opened))
  if (!sourcesIn(doc).every((source) => sources.has(source))) return void errors.splice(0)
  const reopened = openMarkdown(markdown, { dialect }).doc
  if (!sameMeaning(doc, reopened, dialect)) return 'The save does not reopen as the document'
}

/**
 * Opens a page and makes random actions in it, with real keys and clicks. It throws at the first fault, with the actions
 * that led there. `pageErrors` is the list to which the browser's exceptions are added.
 */
export async function runMonkey(editor, options) {
  const { markdown, seed, actions, dialect = 'readme', pageErrors, afterMount } = options
  const { page } = editor
  const random = randomFrom(seed)
  const opened = openMarkdown(markdown, { dialect }).doc
  const log = []
  await editor.mount({ value: markdown, dialect, ...PROJECT })
  await page.evaluate(() => navigator.clipboard.writeText('pasted *text*'))
  await editor.rich.focus()
  // The menus load on the first focus.
  await editor.idle({ within: 100 })
  await afterMount?.()
  let seen = await look(page)
  let before = seen

  function fail(fault) {
    const lines = log.map((name, index) => `${index + 1}. ${name}`)
    const error = new Error(`${fault}\nSeed: ${seed}\n${lines.join('\n')}`)
    throw Object.assign(error, { before, after: seen })
  }

  while (log.length < actions) {
    const action = nextAction(seen, random)
    log.push(action.name)
    try {
      await action.run(page)
      ;[before, seen] = [seen, await look(page)]
    } catch (error) {
      fail(`The page does not answer: ${error.message}`)
    }
    if (pageErrors.length) fail(`The page threw: ${pageErrors.splice(0)}`)
    const isMenuDone = seen.hasFocus && !seen.items.length
    if (action.leavesCaret && isMenuDone && !seen.isCaret) fail('A menu left a selection')
    if (seen.json === before.json) continue
    const lost = action.removes ? [] : lostWords(before, seen)
    if (lost.length) fail(`Words that were not selected have gone: ${lost.join(' ')}`)
    const fault = saveFault(seen, opened, dialect) ?? seen.errors[0]
    if (fault) fail(fault)
  }

  log.push('undo all')
  await editor.withRef((ref) => {
    while (ref.editor.commands.undo());
  })
  ;[before, seen] = [seen, await look(page)]
  if (pageErrors.length) fail(`The page threw: ${pageErrors.splice(0)}`)
  if (seen.markdown !== markdown) fail('Undoing all does not give the opened text')
}
