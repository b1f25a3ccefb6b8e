import { Transform } from '@tiptap/pm/transform'
import { expect, test } from 'vitest'
import { openMarkdown } from '../markdown.ts'
import { HARD_INPUTS } from './hard-inputs.ts'

// `npm run bench -- --parts hard` times these at 100 KB and 1 MB. Here the work is counted.
test.each(Object.keys(HARD_INPUTS))(
  '%s is read a few times at most, and is kept through an edit above it',
  (name) => {
    const text = `Above\n\n# Title\n\n${HARD_INPUTS[name](16_000)}`
    let parsed = 0
    const count = ({ position }) => void (parsed += position.end.offset)
    const { doc, save } = openMarkdown(text, { syntaxes: [{ name: 'counter', fromMarkdown: { transforms: [count] } }] })
    expect(parsed).toBeGreaterThan(0)
    expect(parsed).toBeLessThan(text.length * 5)
    expect(save(new Transform(doc).insert(1, doc.type.schema.text('Q')).doc) === `Q${text}`).toBe(true)
  },
  60_000,
)
