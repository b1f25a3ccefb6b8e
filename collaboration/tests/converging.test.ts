// @vitest-environment happy-dom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { languageOf } from '../../kit/language.ts'
import { act, edits } from '../../kit/tests/commands.ts'
import { savePage } from '../../serializer/save.ts'
import { markdownToYDoc } from '../index.ts'
import { readPage } from '../server.ts'
import { SEEDS, session } from './session.ts'
import { Writer } from './writers.ts'

const PAGE = `Title
=====

Some __bold__ text, [![a](b.png)](/c) and <Badge>{user.name} too</Badge>.

+ one
+ two

| a | b |
|---|--:|
| c | d |

[block:parameters]
{"data":{"h-0":"Key","0-0":"id"},"cols":1,"rows":1}
[/block]

<Accordion title='More'>
  Inside
</Accordion>

> 📘 Note
>
> The end
`

test.each(SEEDS)('three writers with any edits, raw edits and undo agree on one text (seed %i)', (seed) => {
  const steps = fc.sample(edits, { seed, numRuns: 40 }).flat()
  const { server, writers } = session(PAGE, seed, 30, (writer, turn, random) => {
    const kind = random(8)
    if (kind > 2) return act(writer.editor, steps[turn])
    if (kind === 2) return writer.run[random(3) ? 'undo' : 'redo']()
    const { markdown } = writer
    const at = markdown.indexOf(' ', random(markdown.length + 1)) + 1
    const edited = markdown.slice(0, at) + ['x', '*', '\n\n', '\n# ', '<b>'][random(5)] + markdown.slice(at)
    writer.editor.chain().setMeta('samePage', true).setMarkdown(edited).run()
  })
  const { doc, source } = readPage(server, languageOf())
  doc.check()
  for (const writer of writers) {
    expect(writer.halt).toBeUndefined()
    expect(writer.editor.getJSON()).toEqual(doc.toJSON())
    expect(writer.markdown).toBe(savePage(source, doc).text)
  }
})

test.each(SEEDS)('undoing every edit gives the opened bytes, and redoing them the edited ones (seed %i)', (seed) => {
  const writer = new Writer(markdownToYDoc(PAGE))
  for (const step of fc.sample(edits, { seed, numRuns: 5 }).flat()) act(writer.editor, step)
  const edited = writer.markdown
  while (writer.run.undo());
  expect(writer.markdown).toBe(PAGE)
  while (writer.run.redo());
  expect(writer.markdown).toBe(edited)
})
