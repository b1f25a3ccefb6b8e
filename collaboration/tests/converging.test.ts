// @vitest-environment happy-dom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyUpdate } from 'yjs'
import { languageOf } from '../../kit/language.ts'
import { act, edits } from '../../kit/tests/commands.ts'
import { savePage } from '../../serializer/save.ts'
import { SharedContent } from '../content/shared-content.ts'
import { markdownToYDoc, yDocToMarkdown } from '../index.ts'
import { Replica } from '../replica.ts'
import { rootOf } from '../shared-page.ts'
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

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 5) }, (_, index) => index + 1)

/** Five writers take turns at random. Each update reaches each of the others late, and not in order. */
function session(seed, turns, edit) {
  const numbers = fc.sample(fc.noBias(fc.nat(99_999)), { seed, numRuns: 5000 })
  let drawn = 0
  const random = (below) => numbers[drawn++ % numbers.length] % below
  const server = markdownToYDoc(PAGE)
  const writers = [1, 2, 3, 4, 5].map((clientID) => new Writer(server, { clientID }))
  let [now, underway] = [0, []]
  for (const { doc } of writers) {
    doc.on('update', (update, origin) => {
      const others = origin === 'network' ? [] : [server, ...writers.map((writer) => writer.doc)]
      for (const to of others) if (to !== doc) underway.push({ to, update, due: now + random(12) })
    })
  }
  for (; now < turns || underway.length; now++) {
    if (now < turns) {
      const writer = writers[random(5)]
      edit(writer, now, random)
      // An edit that was shared wrongly would be put right on screen by the next update, and the replicas still agree.
      const shared = new SharedContent(writer.editor.schema).read(rootOf(writer.doc).firstChild)
      if (!shared.eq(writer.editor.state.doc)) expect(shared.toJSON()).toEqual(writer.editor.getJSON())
    }
    const due = underway.filter((message) => message.due <= now)
    underway = underway.filter((message) => message.due > now)
    for (const { to, update } of due) applyUpdate(to, update, 'network')
  }
  return { server, writers }
}

test.each(SEEDS)('five replicas with any edits, raw edits and undo agree on one text (seed %i)', (seed) => {
  const steps = fc.sample(edits, { seed, numRuns: 40 }).flat()
  const { server, writers } = session(seed, 40, (writer, turn, random) => {
    const kind = random(8)
    if (kind > 2) return act(writer.editor, steps[turn])
    if (kind === 2) return writer.run[random(3) ? 'undo' : 'redo']()
    const { markdown } = writer
    const at = markdown.indexOf(' ', random(markdown.length + 1)) + 1
    const edited = markdown.slice(0, at) + ['x', '*', '\n\n', '\n# ', '<b>'][random(5)] + markdown.slice(at)
    writer.editor.chain().setMeta('samePage', true).setMarkdown(edited).run()
  })
  const { doc, source } = new Replica(server, languageOf()).read()
  doc.check()
  for (const writer of writers) {
    expect(writer.halt).toBeUndefined()
    expect(writer.editor.getJSON()).toEqual(doc.toJSON())
    expect(writer.markdown).toBe(savePage(source, doc).text)
  }
})

test.each(SEEDS)('five replicas lose no typed letter while blocks are rearranged (seed %i)', (seed) => {
  const commands = ['toggleBulletList', 'toggleBlockquote', 'moveBlockUp', 'splitBlock', 'joinBackward', 'toggleBold']
  const typed = []
  const { server, writers } = session(seed, 40, (writer, turn, random) => {
    if (random(3) === 0) return act(writer.editor, [random(999), 0, [commands[random(commands.length)]]])
    typed.push(String.fromCodePoint(0x4e00 + turn))
    act(writer.editor, [random(999), 0, ['type', typed.at(-1)]])
  })
  const markdown = yDocToMarkdown(server)
  expect(typed.filter((letter) => !markdown.includes(letter))).toEqual([])
  for (const writer of writers) expect(writer.markdown).toBe(markdown)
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
