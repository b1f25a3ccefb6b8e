import { ELEMENTS, fix, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { attributesOf, onAttribute } from '../../parser/diagnostics/spelling.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import { BUILT_IN } from './built-in.ts'

/** Attributes that ReadMe ignores or misreads. */
export const attributeRules: Rule[] = [
  on(ELEMENTS, (node, context) => {
    const attributes = attributesOf(node)
    const last = new Map(attributes.map((attribute) => [attribute.name, attribute]))
    for (const attribute of attributes) {
      const { name, value } = attribute
      const ignore = (message: string): void => context.warn('ignored-attribute', attribute, message)
      if (name.startsWith('{')) ignore(`ReadMe does not spread ${quoted(name)} into attributes.`)
      else if (value && last.get(name)?.value !== value)
        ignore(`${quoted(name)} is given twice, and only the last counts.`)
    }
  }),

  on(ELEMENTS, (node, context) => {
    const attributes = attributesOf(node)
    attributes.forEach((attribute, index) => {
      if (typeof attribute.value !== 'string' || !/^[“”‘’]/.test(attribute.value)) return
      // The remaining words of the value were parsed as attributes with no value.
      let last = index
      while (
        attributes[last + 1]?.value === null &&
        !/[“”‘’]$/.test(String(attributes[last].value ?? attributes[last].name))
      )
        last++
      const at: [number, number] = [startOf(attribute), endOf(attributes[last])]
      const [, name, value] = /^([^=]*=\s*)[“”‘’]([^]*)$/.exec(context.source(at).text) ?? []
      if (!name) return
      const quickFix =
        /^[^"]*[“”‘’]$/.test(value) && fix('Use straight quotes', context.replace(at, `${name}"${value.slice(0, -1)}"`))
      context.warn('curly-quotes', at, 'Curly quotes do not enclose a value, so this attribute is misread.', quickFix)
    })
  }),

  on(ELEMENTS, (node, context) => {
    if (!isComponentName(node.name ?? '') || BUILT_IN.has(node.name ?? '')) return
    for (const attribute of attributesOf(node)) {
      // ReadMe converts lowercase attribute names to camelCase by guessing word boundaries. The only boundary that we
      // know it to find is after "on".
      const guess = attribute.name.replace(/(?<=.on)[a-z]/, (letter) => letter.toUpperCase())
      if (!/^[a-z]+$/.test(attribute.name) || guess === attribute.name) continue
      const message = `ReadMe may hand ${quoted(attribute.name)} to the component as ${quoted(guess)}. Check that it arrives.`
      context.warn('recased-attribute', attribute, message)
    }
  }),

  onAttribute((attribute, context) => {
    if (!attribute.value.endsWith('\\')) return
    const source = context.source(attribute)
    const { length } = source.text
    if (!/^\\["']$/.test(source.text.slice(-2))) return
    const backslashes = source.text.slice(0, -1).search(/(?<!\\)\\+$/)
    const edit = context.replace(source.range(backslashes, length - 1), '&#92;'.repeat(length - 1 - backslashes))
    const message = 'A backslash before the closing quote makes ReadMe misread the whole tag.'
    context.warn('backslash-before-quote', attribute, message, fix('Escape the backslash', edit))
  }),
]
