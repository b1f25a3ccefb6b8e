import type { TokenStyle } from '../../../schema/syntax-menus.ts'

/** The styles of the tokens that every language has. raw.css has a rule for each style. */
const COMMON: [RegExp, TokenStyle][] = [
  [/^(atx|setext)Heading$/, 'heading'],
  [/^strong$/, 'strong'],
  [/^emphasis$/, 'emphasis'],
  [/^(labelText|autolink|literalAutolink|referenceString|definitionLabelString)$/, 'link'],
  [/^codeText$/, 'code'],
  [/^(resource|definition)Title$/, 'string'],
  [/^characterReference$/, 'number'],
  [/^(thematicBreak|hardBreakEscape|resource|definitionDestination)$/, 'marker'],
  // Micromark's extensions name their tokens alike, so most are styled by how their names end.
  [/(Marker|Sequence|Fence|Divider)$/, 'marker'],
  [/AttributeName$/, 'attribute'],
  [/Attribute\w*Value$/, 'string'],
  [/Name$/, 'tag'],
  [/(Target|Key)$/, 'link'],
  [/Comment$/, 'comment'],
]

const cache = new Map<string, TokenStyle | undefined>()

/** The style of a type of token that no feature has given one, if it has any. */
export function defaultStyle(type: string): TokenStyle | undefined {
  if (!cache.has(type)) cache.set(type, COMMON.find(([pattern]) => pattern.test(type))?.[1])
  return cache.get(type)
}
