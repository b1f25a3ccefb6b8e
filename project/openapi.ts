import { type ParseError, parse } from 'jsonc-parser'
import { parse as parseYaml, type YAMLError } from 'yaml'
import { withoutLoneCr } from '../extensions/front-matter/yaml/read.ts'
import { lettersOf, type Offsets } from '../parser/diagnostics/rule.ts'
import { cached } from './cache.ts'
import { resolvePath } from './paths.ts'
import type { Site } from './site.ts'
import { frontMatterOf, type SourceFile } from './source-file.ts'
import type { ApiOperation } from './types.ts'
import { isRecord, withoutBom } from './yaml.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** What a project needs of an OpenAPI file. */
interface Api {
  /** Why the file does not parse. */
  error?: { at: Offsets; message: string }
  isOpenApi: boolean
  /** By `operationId`. One that has none is listed under the id that ReadMe makes from its method and path. */
  operations: Map<string, ApiOperation>
  /** The same by their letters and digits, since ReadMe changes the case and punctuation of ids. */
  byLetters: Map<string, ApiOperation>
  /** False if some paths are defined in another file. */
  isComplete: boolean
}

function readYaml(text: string): { value?: unknown } & Pick<Api, 'error'> {
  try {
    // Comparing each key with all before it is slow on a long list of paths, and large files use many aliases.
    const options = {
      uniqueKeys: false,
      maxAliasCount: -1,
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
    } as const
    return { value: parseYaml(withoutLoneCr(withoutBom(text)), options) }
  } catch (error) {
    const { pos: [from] = [0], message } = error as YAMLError
    return { error: { at: [from, from], message } }
  }
}

function readJson(text: string): ReturnType<typeof readYaml> {
  const json = text.replace(/^\uFEFF/, ' ')
  try {
    return { value: JSON.parse(json) }
  } catch {
    // Only this slower parser says where the error is in every JavaScript engine.
    const errors: ParseError[] = []
    parse(json, errors, { disallowComments: true })
    const { offset = 0, length = 0 } = errors[0] ?? {}
    return { error: { at: [offset, offset + length], message: 'It is not valid JSON' } }
  }
}

/** Follows a `$ref` within the file. One to another file gives undefined. */
function dereference(root: unknown, item: unknown): unknown {
  if (!isRecord(item) || typeof item.$ref !== 'string') return item
  if (!item.$ref.startsWith('#/')) return
  const keys = item.$ref.split('/').slice(1)
  return keys.reduce(
    (value, key) => (isRecord(value) ? value[key.replaceAll('~1', '/').replaceAll('~0', '~')] : undefined),
    root,
  )
}

const textOf = (value: unknown) => (typeof value === 'string' && value ? value : undefined)

/** Reads the operations of an OpenAPI or Swagger file. */
export const apiOf = cached((file: SourceFile): Api => {
  const { value, error } = (/\.json$/i.test(file.path) ? readJson : readYaml)(file.text)
  const root = isRecord(value) ? value : {}
  const isOpenApi = 'openapi' in root || 'swagger' in root
  const api: Api = { error, isOpenApi, operations: new Map(), byLetters: new Map(), isComplete: true }
  for (const [path, written] of [root.paths, root.webhooks].filter(isRecord).flatMap((each) => Object.entries(each))) {
    const item = dereference(root, written)
    if (!isRecord(item)) api.isComplete = false
    for (const method of METHODS) {
      const found = isRecord(item) && item[method]
      if (!isRecord(found)) continue
      if ('$ref' in found) api.isComplete = false
      const id =
        textOf(found.operationId) ??
        `${method}_${
          path
            .match(/[\p{L}\p{N}]+/gu)
            ?.join('-')
            .toLowerCase() ?? ''
        }`
      const operation: ApiOperation = {
        method: method.toUpperCase(),
        path,
        summary: textOf(found.summary),
        description: textOf(found.description),
        deprecated: found.deprecated === true,
        file: file.path,
      }
      api.operations.set(id, operation)
      api.byLetters.set(lettersOf(id), operation)
    }
  }
  return api
})

/** The OpenAPI file that a page's front matter names, if it is there. */
export function apiFileOf(site: Site, page: SourceFile): SourceFile | undefined {
  const name = frontMatterOf(page).text('api', 'file')
  return name ? site.files.get(resolvePath('reference', name)) : undefined
}

/** The operation that a page describes, if it is there. */
export function operationOf(site: Site, page: SourceFile): ApiOperation | undefined {
  const file = apiFileOf(site, page)
  const id = frontMatterOf(page).text('api', 'operationId')
  return file && id ? (apiOf(file).operations.get(id) ?? apiOf(file).byLetters.get(lettersOf(id))) : undefined
}
