import type { Path } from '../../extensions/front-matter/yaml/read.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Offsets } from '../../parser/diagnostics/rule.ts'
import { lineEnd, nextLine } from '../../parser/lines.ts'
import { sectionOf } from '../layout.ts'
import { didYouMean, nearestOf } from '../nearest.ts'
import { apiFileOf, apiOf, operationOf } from '../openapi.ts'
import { titleOf } from '../pages.ts'
import { isApiFile, isHtmlPage } from '../paths.ts'
import { alternatives } from '../settings.ts'
import type { Site } from '../site.ts'
import { bodyStart, frontMatterOf, lineEndingOf, type SourceFile } from '../source-file.ts'
import type { Section } from '../types.ts'
import { isRecord, toScalar } from '../yaml.ts'
import { error, replacement, warning } from './problem.ts'

/** What a value has to be. Any value that is not `required` can also be null. */
type Shape =
  | 'text'
  | 'boolean'
  | 'color'
  | { oneOf: string[] }
  | { listOf: Shape }
  | { keys: Record<string, Shape>; required?: string[] }

const CORE = { title: 'text', hidden: 'boolean' } as const

const PAGE: Record<string, Shape> = {
  ...CORE,
  excerpt: 'text',
  icon: 'text',
  metadata: {
    keys: {
      title: 'text',
      description: 'text',
      image: 'text',
      keywords: { listOf: 'text' },
      robots: { oneOf: ['index', 'noindex'] },
    },
  },
  next: {
    keys: {
      description: 'text',
      pages: {
        listOf: {
          keys: {
            slug: 'text',
            title: 'text',
            url: 'text',
            type: { oneOf: ['basic', 'endpoint', 'changelog', 'custom_page', 'link'] },
          },
        },
      },
    },
  },
}

const GUIDE: Record<string, Shape> = {
  ...PAGE,
  deprecated: 'boolean',
  link: { keys: { url: 'text', new_tab: 'boolean' } },
}

/** ReadMe's front matter, by section. It allows other keys. */
const SHAPES: Record<Section | 'block', Shape> = {
  docs: { keys: GUIDE, required: ['title'] },
  reference: {
    keys: {
      ...GUIDE,
      api: { keys: { file: 'text', operationId: 'text', webhook: 'boolean' }, required: ['file', 'operationId'] },
      api_config: { oneOf: ['authentication', 'getting-started', 'my-requests'] },
      recipes: { listOf: 'text' },
    },
    required: ['title'],
  },
  recipes: {
    keys: {
      ...CORE,
      description: 'text',
      recipe: { keys: { color: 'color', icon: 'text' }, required: ['color', 'icon'] },
    },
    required: ['title', 'recipe'],
  },
  custom_pages: { keys: { ...PAGE, fullscreen: 'boolean' }, required: ['title'] },
  block: { keys: { name: 'text' }, required: ['name'] },
}

/** What the value should have been, if it does not have the shape. */
function mismatch(value: unknown, shape: Shape): string | false {
  if (shape === 'text') return typeof value !== 'string' && 'text'
  if (shape === 'boolean') return typeof value !== 'boolean' && 'true or false'
  if (shape === 'color') return !/^#[\da-f]{6}$/i.test(String(value)) && 'a colour in quotes, such as "#018FF4"'
  if ('oneOf' in shape) return !shape.oneOf.includes(value as string) && alternatives(shape.oneOf)
  if ('listOf' in shape) return !Array.isArray(value) && 'a list'
  return !isRecord(value) && 'a set of keys and values'
}

/** The YAML that a scalar of the wrong shape most likely stands for. */
function corrected(written: string, shape: Shape): { name: string; isGuess: boolean } | undefined {
  if (shape === 'text') return { name: JSON.stringify(written), isGuess: false }
  if (shape === 'boolean') {
    const word = /^(?:true|yes|on)$/i.test(written) ? 'true' : /^(?:false|no|off)$/i.test(written) ? 'false' : undefined
    return word && { name: word, isGuess: false }
  }
  if (shape === 'color') return /^[\da-f]{6}$/i.test(written) ? { name: `"#${written}"`, isGuess: false } : undefined
  if ('oneOf' in shape) return nearestOf(written, shape.oneOf)
  if (!('listOf' in shape) || shape.listOf !== 'text') return
  const items = written.split(',').map((item) => item.trim())
  return {
    name: `[${items
      .filter(Boolean)
      .map((item) => JSON.stringify(item))
      .join(', ')}]`,
    isGuess: false,
  }
}

const nameOf = (keys: Path): string => `“${keys.filter((key) => typeof key === 'string').join('.')}”`

/** The fix that adds the title, or a block's name, that the file goes by now. */
function addName(site: Site, file: SourceFile, key: string): Diagnostic['fix'] {
  const { text } = file
  const ending = lineEndingOf(text)
  const line = `${key}: ${toScalar(titleOf(site, file))}${ending}`
  const at = bodyStart(file) ? nextLine(text, 0) : Number(text.startsWith('\uFEFF'))
  if (bodyStart(file) && /^\s*\{/.test(text.slice(at, at + 100))) return
  return replacement(`Add ${line.trim()}`, [at, at], bodyStart(file) ? line : `---${ending}${line}---${ending}`, true)
}

function checkShape(site: Site, file: SourceFile, shape: Shape, keys: Path): Diagnostic[] {
  const yaml = frontMatterOf(file)
  const value = yaml.get(...keys) ?? (keys.length === 0 ? {} : null)
  if (value === null) return []
  const firstLine: Offsets = [Number(file.text.startsWith('\uFEFF')), lineEnd(file.text, 0)]
  const place = () => yaml.keyAt(...keys) ?? (keys.length > 0 ? yaml.valueAt(...keys) : undefined) ?? firstLine
  const expected = mismatch(value, shape)
  if (expected) {
    const [written, at] = [yaml.text(...keys), yaml.valueAt(...keys)]
    const meant =
      written === undefined || !at || /[\r\n]/.test(file.text.slice(...at)) ? undefined : corrected(written, shape)
    const fix = meant && at && replacement(`Change it to ${meant.name}`, at, meant.name, meant.isGuess)
    return [
      warning(
        'wrong-front-matter',
        written !== undefined && at ? at : place(),
        `${nameOf(keys)} has to be ${expected}.`,
        fix,
      ),
    ]
  }
  if (typeof shape === 'string' || 'oneOf' in shape) return []
  if ('listOf' in shape)
    return yaml.indexes(...keys).flatMap((index) => checkShape(site, file, shape.listOf, [...keys, index]))

  const present = Object.keys(value)
  const absent = Object.keys(shape.keys).filter((key) => !present.includes(key))
  const misspelled = new Set<string>()
  const found = present.flatMap((key) => {
    if (Object.hasOwn(shape.keys, key)) return checkShape(site, file, shape.keys[key], [...keys, key])
    const [nearest, at] = [nearestOf(key, absent), yaml.keyAt(...keys, key)]
    if (key === 'deprecated' && sectionOf(file.path) === 'custom_pages' && at && yaml.get(key) === true) {
      return warning('wrong-front-matter', at, 'A custom page cannot be deprecated.')
    }
    if (!nearest || nearest.isGuess || !at) return []
    misspelled.add(nearest.name)
    const fix = replacement(`Change it to ${nearest.name}`, at, nearest.name)
    return warning(
      'wrong-front-matter',
      at,
      `ReadMe does not read ${nameOf([...keys, key])}.${didYouMean(nearest.name)}`,
      fix,
    )
  })
  for (const key of shape.required ?? []) {
    if (misspelled.has(key) || (yaml.get(...keys, key) ?? '') !== '') continue
    const canAdd = keys.length === 0 && shape.keys[key] === 'text' && !present.includes(key)
    const message = `The front matter needs ${nameOf([...keys, key])}.`
    found.push(
      warning(
        'missing-front-matter',
        yaml.keyAt(...keys, key) ?? place(),
        message,
        canAdd ? addName(site, file, key) : undefined,
      ),
    )
  }
  return found
}

/** Whether the OpenAPI file and the operation that a page names are there. */
function checkOperation(site: Site, page: SourceFile): Diagnostic[] {
  const yaml = frontMatterOf(page)
  function missing(key: string, message: string, names: Iterable<string>): Diagnostic[] {
    const [name, at] = [yaml.text('api', key), yaml.valueAt('api', key)]
    if (!name || !at) return []
    const nearest = nearestOf(name, names)
    // `getUser` and `getUsers` are one letter apart, and both can have existed.
    const fix = nearest && replacement(`Change it to ${nearest.name}`, at, toScalar(nearest.name), true)
    return [warning('missing-operation', at, `${message} “${name}”.${didYouMean(nearest?.name)}`, fix)]
  }
  if (!yaml.text('api', 'file')) return []
  const file = apiFileOf(site, page)
  if (!file) {
    const names = [...site.files.keys()].filter(isApiFile).map((path) => path.slice('reference/'.length))
    return missing('file', 'reference/ has no OpenAPI file', names)
  }
  // A file that is not valid is reported once, on its own.
  const { isOpenApi, isComplete, operations } = apiOf(file)
  if (!isOpenApi || !isComplete || operationOf(site, page)) return []
  return missing('operationId', `${file.path} has no operation`, operations.keys())
}

/** Checks the front matter of a ReadMe page or custom block against the format. */
export function checkFrontMatter(site: Site, file: SourceFile): Diagnostic[] {
  const fault = frontMatterOf(file).error
  // A Markdown page's own diagnostics report YAML that does not parse, or that is not keys and values.
  if (fault)
    return isHtmlPage(file.path)
      ? [error('invalid-front-matter', fault.at, `The front matter is not valid YAML: ${fault.message}.`)]
      : []
  if (!frontMatterOf(file).parsed.hasKeys) return []
  const section = sectionOf(file.path)
  const found = checkShape(site, file, SHAPES[section ?? 'block'], [])
  return section === 'reference' ? [...found, ...checkOperation(site, file)] : found
}
