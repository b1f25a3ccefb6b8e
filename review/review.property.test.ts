// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { getMarkdown, ReadmeKit } from '../kit/index.ts'
import { openMarkdown } from '../kit/markdown.ts'
import { act, edits } from '../kit/tests/commands.ts'
import { anyText, runs, soundPage } from '../kit/tests/pages.ts'
import { applyChanges, diffMarkdown, mergeMarkdown } from './index.ts'

const editor = new Editor({ extensions: [ReadmeKit.configure({ onError() {} })] })
afterAll(() => editor.destroy())

/** A page after some of the editor's commands, and with some words typed at the ends of its textblocks. */
function edited(text, steps, words = []) {
  editor.commands.setMarkdown(text)
  for (const step of steps) act(editor, step)
  for (const [place, word] of words) {
    const ends = []
    editor.state.doc.descendants(
      (node, pos) => void (node.type.name === 'paragraph' && ends.push(pos + node.nodeSize - 1)),
    )
    if (ends.length) editor.view.dispatch(editor.state.tr.insertText(` ${word}`, ends[place % ends.length]))
  }
  return getMarkdown(editor.state)
}

/** What of a page could not be parsed. */
function brokenIn(text) {
  const reasons = []
  openMarkdown(text).doc.descendants((node) => void (node.attrs.reason && reasons.push(node.attrs.reason)))
  return reasons
}

test('all changes give the new text byte for byte, in any order, whatever the texts are', () => {
  const property = fc.property(anyText, anyText, anyText, (shared, old, added) => {
    const [before, after] = [old + shared, shared + added]
    expect(applyChanges(before, JSON.parse(JSON.stringify(diffMarkdown(before, after))).reverse())).toBe(after)
  })
  fc.assert(property, runs(20))
})

test('any subset of the changes gives a page with nothing broken', () => {
  const property = fc.property(soundPage, edits, fc.infiniteStream(fc.boolean()), (before, steps, picks) => {
    const after = edited(before, steps)
    fc.pre(!brokenIn(before).length && !brokenIn(after).length)
    const changes = diffMarkdown(before, after)
    expect(applyChanges(before, changes)).toBe(after)
    const text = applyChanges(
      before,
      changes.filter(() => picks.next().value),
    )
    expect(brokenIn(text), JSON.stringify({ before, after, text })).toEqual([])
  })
  fc.assert(property, runs(30))
})

test('a word that either side added stands once, in the merged text or in a conflict, and nothing is broken', () => {
  const places = fc.array(fc.nat(50), { maxLength: 3 })
  const property = fc.property(
    soundPage,
    edits,
    places,
    edits,
    places,
    (base, ourSteps, ourPlaces, theirSteps, theirPlaces) => {
      const ours = edited(
        base,
        ourSteps,
        ourPlaces.map((place, n) => [place, `ours${n}`]),
      )
      const theirs = edited(
        base,
        theirSteps,
        theirPlaces.map((place, n) => [place, `theirs${n}`]),
      )
      expect(mergeMarkdown(base, base, theirs)).toEqual({ text: theirs, conflicts: [] })
      expect(mergeMarkdown(base, ours, base)).toEqual({ text: ours, conflicts: [] })

      const { text, conflicts } = mergeMarkdown(base, ours, theirs)
      const message = JSON.stringify({ base, ours, theirs, text })
      const taken = applyChanges(text, [
        { edits: conflicts.map(({ from, to, theirs: insert }) => ({ from, to, insert })) },
      ])
      for (const word of ours.match(/ours\d/g) ?? []) expect(text.split(word), message).toHaveLength(2)
      for (const word of theirs.match(/theirs\d/g) ?? []) expect(taken.split(word), message).toHaveLength(2)
      if (![base, ours, theirs].flatMap(brokenIn).length) expect(brokenIn(text), message).toEqual([])
    },
  )
  fc.assert(property, runs(30))
})
