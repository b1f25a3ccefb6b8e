import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx'
import type { Element } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import { isComponentName } from '../../tag-names.ts'
import { BUILT_IN } from '../built-in.ts'
import type { Place } from '../place.ts'
import { ELEMENTS, fix, on, quoted, type Rule } from '../rule.ts'

/** The attributes that stand in an element's tag. Those that a magic block implies have no place of their own. */
export function attributesOf({ attributes }: Element): MdxJsxAttribute[] {
  return attributes.filter(
    (attribute): attribute is MdxJsxAttribute => attribute.type === 'mdxJsxAttribute' && !!attribute.position,
  )
}

/** Makes a rule that looks at each attribute whose value is a string. */
export function onAttribute(
  check: (attribute: MdxJsxAttribute & { value: string }, place: Place, element: Element) => void,
): Rule {
  return on(ELEMENTS, (element, place) => {
    for (const attribute of attributesOf(element)) {
      if (typeof attribute.value === 'string') check({ ...attribute, value: attribute.value }, place, element)
    }
  })
}

/** Attributes that are not read as they were meant. */
export const attributeRules: Rule[] = [
  on(ELEMENTS, (node, place) => {
    const attributes = attributesOf(node)
    const last = new Map(attributes.map((attribute) => [attribute.name, attribute]))
    for (const attribute of attributes) {
      const { name, value } = attribute
      const ignore = (message: string): void => place.report('ignored-attribute', attribute, message)
      if (name.startsWith('{')) ignore(`ReadMe does not spread ${quoted(name)} into attributes.`)
      else if (value && last.get(name)?.value !== value)
        ignore(`${quoted(name)} is given twice, and only the last counts.`)
      else if (node.name === 'Callout' && name === 'title')
        ignore('A callout has no title attribute. Start it with a ### heading instead.')
    }
  }),

  on(ELEMENTS, (node, place) => {
    const attributes = attributesOf(node)
    attributes.forEach((attribute, index) => {
      if (typeof attribute.value !== 'string' || !/^[“”‘’]/.test(attribute.value)) return
      // Each further word of the value was read as an attribute with none.
      let last = index
      while (
        attributes[last + 1]?.value === null &&
        !/[“”‘’]$/.test(String(attributes[last].value ?? attributes[last].name))
      )
        last++
      const at: [number, number] = [startOf(attribute), endOf(attributes[last])]
      const [, name, value] = /^([^=]*=\s*)[“”‘’]([^]*)$/.exec(place.source(at).text) ?? []
      if (!name) return
      const mend =
        /^[^"]*[“”‘’]$/.test(value) && fix('Use straight quotes', place.replace(at, `${name}"${value.slice(0, -1)}"`))
      place.report('curly-quotes', at, 'Curly quotes do not enclose a value, so this attribute is misread.', mend)
    })
  }),

  on(ELEMENTS, (node, place) => {
    if (!isComponentName(node.name ?? '') || BUILT_IN.has(node.name ?? '')) return
    for (const attribute of attributesOf(node)) {
      // ReadMe guesses where a word ends in a lowercase name. The one guess that is known is after "on".
      const guess = attribute.name.replace(/(?<=.on)[a-z]/, (letter) => letter.toUpperCase())
      if (!/^[a-z]+$/.test(attribute.name) || guess === attribute.name) continue
      const message = `ReadMe may hand ${quoted(attribute.name)} to the component as ${quoted(guess)}. Check that it arrives.`
      place.report('recased-attribute', attribute, message)
    }
  }),

  onAttribute((attribute, place) => {
    if (!attribute.value.endsWith('\\')) return
    const source = place.source(attribute)
    const { length } = source.text
    if (!/^\\["']$/.test(source.text.slice(-2))) return
    const backslashes = source.text.slice(0, -1).search(/(?<!\\)\\+$/)
    const edit = place.replace(source.range(backslashes, length - 1), '&#92;'.repeat(length - 1 - backslashes))
    const message = 'A backslash before the closing quote makes ReadMe misread the whole tag.'
    place.report('backslash-before-quote', attribute, message, fix('Escape the backslash', edit))
  }),
]
