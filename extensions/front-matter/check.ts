import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { lineEnd, lineStart } from '../../parser/lines.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { freshScalars } from './yaml/edit-scalar.ts'
import { readYaml, Yaml } from './yaml/read.ts'

/** A key and a value on one line, which does not start a list, a map or a block. */
const KEY_AND_TEXT = /^(\s*(?:- )?[\w-]+: +)((?![>|][-+]?$)\S(?:.*\S)?)\s*$/

/** The edit that mends a line by quoting its value, as in `title: Step 1: Install`, if that does mend it. */
function quotingEdit(text: string, from: number, to: number): TextEdit | undefined {
  const [, key, value] = KEY_AND_TEXT.exec(text.slice(from, to)) ?? []
  // A bracket or quote that is never closed is more likely a mistake than a part of the text.
  if (!key || /^(?:\[[^\]]*|\{[^}]*|"[^"]*|'[^']*)$/.test(value)) return
  const edit = { from: from + key.length, to: from + key.length + value.length, insert: freshScalars(value)[1] }
  const { fault } = new Yaml(applyEdits(text, [edit]))
  return !fault || fault.offset > to + edit.insert.length - value.length ? edit : undefined
}

/** YAML that does not parse, and prose that is taken for front matter. */
export const frontMatterRules: Rule[] = [
  on(['yaml'], ({ value }, context) => {
    const { fault } = readYaml(value)
    if (!fault) return
    const source = context.source()
    const base = /^.*(?:\r\n?|\n)/.exec(source.text)![0].length
    // The library reports something that is never closed at the end of the text, or on the blank lines before it.
    const offset = Math.min(fault.offset, value.trimEnd().length)
    const [from, to] = [lineStart(value, offset), lineEnd(value, offset)]
    const edit = quotingEdit(value, from, to)
    context.error(
      'invalid-front-matter',
      source.range(base + from, base + to),
      `The front matter is not valid YAML. ${fault.message}.`,
      edit &&
        fix('Put the value in quotes', context.replace(source.range(base + edit.from, base + edit.to), edit.insert)),
    )
  }),

  on(['yaml'], (node, context) => {
    const lines = node.value.split(/[\r\n]+/).filter((line) => line.trim())
    if (!lines.length || lines.some((line) => /^(?:[\w-]+|"[^"]*"|'[^']*') *:(?:\s|$)|^\{/.test(line))) return
    const source = context.source()
    const closer = lineStart(source.text, source.text.length)
    const quickFix = fix(
      'Make the lines rules',
      context.replace(source.range(0, 3), '***'),
      context.replace(source.range(closer, closer + 3), '***'),
    )
    context.warn(
      'accidental-front-matter',
      node,
      'Text between two “---” lines at the top of a page is taken for settings, and is not shown.',
      quickFix,
    )
  }),
]
