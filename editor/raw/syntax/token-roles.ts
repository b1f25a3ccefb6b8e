/** The parser's token types, by the part that they play. raw.css has a style for each, and an inner token's wins. */
const ROLES = {
  heading: 'atxHeading setextHeading',
  strong: 'strong',
  emphasis: 'emphasis',
  strike: 'strikethroughText',
  link: 'labelText autolink literalAutolink referenceString definitionLabelString gfmFootnoteCall gfmFootnoteDefinitionLabel',
  code: 'codeText codeFlowValue opaqueMarkup',
  keyword: 'magicBlockMarker codeFencedFenceInfo esm listItemMarker listItemValue taskListCheck',
  tag: 'htmlFlow htmlText declaration',
  attribute: 'jsonKey',
  string: 'jsonString codeFencedFenceMeta yamlValue resourceTitle definitionTitle',
  number: 'jsonLiteral characterReference emoji',
  variable: 'variable legacyVariable expression inlineExpression tagAttributeExpression',
  comment: 'comment inlineComment',
  marker: 'tag thematicBreak tableDelimiterRow tableCellDivider hardBreakEscape resource definitionDestination',
}

/** Micromark's extensions name their tokens alike, so a syntax that is added later is coloured by how its names end. */
const ENDINGS: [RegExp, keyof typeof ROLES][] = [
  [/(Marker|Sequence|Fence|Divider)$/, 'marker'],
  [/AttributeName$/, 'attribute'],
  [/Attribute\w*Value$/, 'string'],
  [/Name$/, 'tag'],
  [/(Target|Key)$/, 'link'],
  [/Comment$/, 'comment'],
  [/^math\w*(Data|Value)$/, 'code'],
]

/** The role of a type of token, if it is one that is coloured. */
export function roleOf(type: string): string | undefined {
  const named = Object.entries(ROLES).find(([, types]) => types.split(' ').includes(type))
  return named?.[0] ?? ENDINGS.find(([ending]) => ending.test(type))?.[1]
}
