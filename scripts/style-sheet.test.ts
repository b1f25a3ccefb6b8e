import { parse } from 'postcss'
import { expect, test } from 'vitest'
import { entries } from './entries.ts'
import { buildStyleSheet } from './style-sheet.ts'

test("the style sheet has ProseMirror's rules, and they reach no other editor on the host's page", async () => {
  const selectors = []
  const sheet = parse(await buildStyleSheet(entries.find(({ name }) => name.endsWith('style.css')).source))
  sheet.walkRules(/ProseMirror/, (rule) => void selectors.push(...rule.selectors))
  expect(selectors).toContain('.rme :where(.ProseMirror-hideselection *)::selection')
  expect(selectors).toContain('.rme :where(.ProseMirror-focused .ProseMirror-gapcursor)')
  expect(selectors.filter((selector) => !selector.includes('.rme'))).toEqual([])
})
