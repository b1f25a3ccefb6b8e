// The build adds prefixes and lowers syntax. This finds what is still too new in its result.
import { parse, type Declaration } from 'postcss'
import { browsersWithout, entryOf, type Use } from './compat-data.ts'

const namesBy = (pattern: RegExp, text: string): string[] =>
  [...text.replace(/"[^"]*"|'[^']*'/g, '').matchAll(pattern)].map(([, name]) => name)

/** Where MDN lists functions and units. */
const TYPES = ['', '.color', '.image', '.gradient', '.basic-shape', '.easing-function', '.length'].map(
  (path) => `css.types${path}`,
)

function featuresOf({ prop, value }: Declaration): string[] {
  const keywords = namesBy(/(?<![\w#-])([a-z][\w-]*)/gi, value)
  const functionsAndUnits = [...namesBy(/([\w-]+)\(/g, value), ...namesBy(/(?<![\w#-])-?[\d.]+([a-z]+)/g, value)]
  const relativeColours = namesBy(/(\w+)\(from /g, value)
  return [
    `css.properties.${prop}`,
    ...keywords.map((keyword) => `css.properties.${prop}.${keyword}`),
    ...functionsAndUnits.flatMap((name) => TYPES.map((type) => `${type}.${name}`).find(entryOf) ?? []),
    ...relativeColours.map((name) => `css.types.color.${name}.relative_syntax`),
  ]
}

/** Where a style sheet has a property, value, selector or at-rule that one of the oldest browsers lacks. */
export function newerStyleFeatures(css: string): Use[] {
  const uses: Use[] = []
  const check = (features: string[], place: string, prefixes?: string[]) => {
    for (const feature of features) if (browsersWithout(feature, prefixes).length) uses.push({ feature, place })
  }
  parse(css).walk((node) => {
    if (node.type === 'rule') {
      const pseudos = namesBy(/:([a-z][\w-]*)/g, node.selector)
      const names = node.parent?.type === 'rule' ? [...pseudos, 'nesting'] : pseudos
      check(
        names.map((name) => `css.selectors.${name}`),
        node.selector,
      )
    } else if (node.type === 'atrule') {
      const conditions = namesBy(/\(([a-z][\w-]*)/g, node.params).map((name) => `css.at-rules.${node.name}.${name}`)
      check([`css.at-rules.${node.name}`, ...conditions], `@${node.name} ${node.params}`)
    } else if (node.type === 'decl' && !/^-[a-z]/.test(node.prop)) {
      const isBeside = (prefix: string) =>
        node.parent?.some((other) => other.type === 'decl' && other.prop === prefix + node.prop)
      const prefixes = ['-webkit-', '-moz-'].filter(isBeside)
      // MDN does not say which values a prefixed property takes.
      check(prefixes.length ? [`css.properties.${node.prop}`] : featuresOf(node), String(node), prefixes)
    }
  })
  return uses
}
