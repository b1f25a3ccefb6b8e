import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser'
import { didYouMean, nearestOf } from './nearest.ts'
import { SETTINGS_FILE } from './paths.ts'
import type { ProjectDiagnostic, ProjectSettings } from './types.ts'
import { isRecord } from './yaml.ts'

/** What a key has to hold, and how to read it. `read` returns undefined for a wrong value. */
interface Reader<Value> {
  expected: string
  read(value: unknown): Value | undefined
}

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string')

/** `"a", "b" or "c"`. */
export const alternatives = (names: readonly string[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names.map((name) => `"${name}"`))

const oneOf = <Name extends string>(...names: Name[]): Reader<Name> => ({
  expected: alternatives(names),
  read: (value) => names.find((name) => name === value),
})

const names: Reader<string[]> = {
  expected: 'a list of names',
  read: (value) => (isTextList(value) ? value : undefined),
}

/** A list of names, or an object that gives a text for each. */
function described<Entry>(what: string, toEntry: (name: string, text?: string) => Entry): Reader<Entry[]> {
  return {
    expected: `a list of names, or an object that gives each its ${what} as a string`,
    read(value) {
      if (isTextList(value)) return value.map((name) => toEntry(name))
      if (!isRecord(value) || !isTextList(Object.values(value))) return
      return Object.entries(value).map(([name, text]) => toEntry(name, String(text)))
    },
  }
}

/** A host name and path, without the scheme or a final `/`. */
export const toHost = (address: string): string => address.replace(/^https?:\/\/|\/+$/gi, '')

const SEVERITIES = oneOf('off', 'warning', 'error')

const READERS: { [Key in keyof Required<ProjectSettings>]: Reader<Required<ProjectSettings>[Key]> } = {
  layout: oneOf('readme', 'plain'),
  dialect: oneOf('readme', 'gfm', 'mdx'),
  strict: { expected: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) },
  syntaxes: names,
  host: {
    expected: 'a host name such as "docs.example.com", or a list of them',
    read(value) {
      const hosts = names.read([value].flat())?.map(toHost)
      return hosts?.every((host) => /^[^\s/:?#]+(?::\d+)?(?:\/[^\s?#]*)?$/.test(host)) ? hosts : undefined
    },
  },
  variables: described('value', (name, value) => (value === undefined ? { name } : { name, value })),
  glossary: described('definition', (term, definition) => (definition === undefined ? { term } : { term, definition })),
  components: names,
  rules: {
    expected: `an object that sets each problem's code to ${SEVERITIES.expected}`,
    read: (value) =>
      isRecord(value) && Object.values(value).every(SEVERITIES.read)
        ? ({ ...value } as ProjectSettings['rules'])
        : undefined,
  },
}

/** Reads the settings file, which is JSON with comments. A wrong key is reported and left out, and the others count. */
export function readSettings(
  text: string,
  syntaxNames: readonly string[] | undefined,
): { settings: ProjectSettings; problems: ProjectDiagnostic[] } {
  const settings: ProjectSettings = {}
  const problems: ProjectDiagnostic[] = []
  const report = ({ offset, length }: Pick<Node, 'offset' | 'length'>, message: string) => {
    const at = { from: offset, to: offset + length }
    problems.push({ path: SETTINGS_FILE, code: 'invalid-settings', severity: 'error', message, ...at })
    return { settings, problems }
  }

  const errors: ParseError[] = []
  const root = parseTree(text.replace(/^\uFEFF/, ' '), errors, { allowTrailingComma: true, allowEmptyContent: true })
  if (errors.length > 0) {
    const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&')
    return report(errors[0], `The settings are not valid JSON: ${reason.toLowerCase()}.`)
  }
  if (root && root.type !== 'object') return report(root, 'The settings have to be an object: { … }.')

  for (const [keyNode, valueNode] of root?.children?.map(({ children }) => children!) ?? []) {
    const key: keyof ProjectSettings = keyNode.value
    if (Object.hasOwn(READERS, key)) {
      const value = READERS[key].read(getNodeValue(valueNode))
      if (value === undefined) report(valueNode, `“${key}” has to be ${READERS[key].expected}.`)
      else Object.assign(settings, { [key]: value })
    } else if (!key.startsWith('$')) {
      const keys = Object.keys(READERS)
      report(
        keyNode,
        `There is no setting “${key}”.${didYouMean(nearestOf(key, keys)?.name) || ` Use ${alternatives(keys)}.`}`,
      )
    }
  }

  if (syntaxNames && settings.syntaxes) {
    settings.syntaxes = settings.syntaxes.filter((name, index) => {
      if (syntaxNames.includes(name)) return true
      const advice = syntaxNames.length > 0 ? `Use ${alternatives(syntaxNames)}.` : 'Pass the option availableSyntaxes.'
      report(findNodeAtLocation(root!, ['syntaxes', index]) ?? root!, `There is no syntax “${name}”. ${advice}`)
      return false
    })
  }
  return { settings, problems }
}
