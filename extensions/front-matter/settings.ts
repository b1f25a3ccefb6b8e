import type { Dialect } from '../../schema/language.ts'
import type { FeatureLabels } from '../labels.ts'
import type { HeaderProps, PageSetting } from './description.ts'
import { headerKeys } from './keys.ts'
import type { Yaml } from './yaml/read.ts'

/** A setting with the keys that lead to its value. A key that is found in the YAML may have a dot in its name. */
export type Setting = PageSetting & { path: string[] }

const inGroup = (group: string, settings: PageSetting[]) => settings.map((setting) => ({ ...setting, group }))

/** The keys that ReadMe reads on a guide. */
const guideSettings = (labels: FeatureLabels): PageSetting[] => [
  { name: 'hidden', type: 'boolean', label: labels.headerHidden },
  { name: 'deprecated', type: 'boolean', label: labels.headerDeprecated },
  { name: 'icon', type: 'icon', label: labels.pageIcon },
  ...inGroup(labels.pageMetadata, [
    { name: 'metadata.title', label: labels.pageMetaTitle },
    { name: 'metadata.description', type: 'text', label: labels.pageMetaDescription },
    { name: 'metadata.keywords', type: 'list', label: labels.pageKeywords },
    { name: 'metadata.image', type: 'image', label: labels.pageImage },
    { name: 'metadata.robots', options: ['index', 'noindex'], label: labels.pageRobots },
  ]),
  ...inGroup(labels.pageNext, [
    { name: 'next.description', label: labels.pageNextDescription },
    { name: 'next.pages', type: 'pages', label: labels.pageNextPages },
  ]),
  ...inGroup(labels.pageRedirect, [
    { name: 'link.url', type: 'page', label: labels.pageRedirectUrl },
    { name: 'link.new_tab', type: 'boolean', label: labels.pageRedirectNewTab },
  ]),
]

/** The keys that ReadMe reads on a page. The editor is not told a page's folder, so its keys tell what kind it is. */
function readmeSettings(yaml: Yaml, labels: FeatureLabels): PageSetting[] {
  const has = (key: string) => yaml.valueAt([key]) !== undefined
  const guide = guideSettings(labels)
  if (headerKeys(yaml.text, {})[0] === 'name') return []
  if (has('recipe'))
    return [
      guide[0],
      { name: 'recipe.color', label: labels.pageColor },
      { name: 'recipe.icon', label: labels.pageIcon },
    ]
  if (has('fullscreen')) {
    const common = guide.filter(({ name }) => !/^(?:deprecated|link\.)/.test(name))
    return [{ name: 'fullscreen', type: 'boolean', label: labels.pageFullscreen }, ...common]
  }
  const operation: PageSetting[] = [
    { name: 'api.file', label: labels.pageApiFile },
    { name: 'api.operationId', label: labels.pageApiOperation },
    { name: 'api.webhook', type: 'boolean', label: labels.pageApiWebhook },
    { name: 'recipes', type: 'list', label: labels.pageRecipes },
  ]
  const options = ['authentication', 'getting-started', 'my-requests']
  const config = { name: 'api_config', options, label: labels.pageApiConfig }
  return [
    ...guide,
    ...inGroup(labels.pageApi, [...(has('api') ? operation : []), ...(has('api_config') ? [config] : [])]),
  ]
}

/** The type of field for a value that nobody has described, or `undefined` if it needs the YAML. */
function typeOf(value: unknown): PageSetting['type'] {
  if (typeof value === 'boolean') return 'boolean'
  if (typeof value === 'number') return 'number'
  if (Array.isArray(value)) return fits('list', value) ? 'list' : undefined
  if (value instanceof Object) return undefined
  return String(value).includes('\n') ? 'text' : 'string'
}

/** Whether a field of a type can show a value and write it back with nothing lost. */
export function fits(type: PageSetting['type'], value: unknown): boolean {
  if (value === undefined || value === null) return true
  if (type === 'boolean' || type === 'number') return typeof value === type
  if (type === 'list') return Array.isArray(value) && value.every((item) => typeof item === 'string')
  if (type === 'pages') return Array.isArray(value) && value.every((item) => item?.constructor === Object)
  return typeof value !== 'object'
}

/** The fields of Page settings: the dialect's keys, the host's, and then any other simple key that the page has. */
export function settingsOf(yaml: Yaml, props: HeaderProps & { dialect?: Dialect }, labels: FeatureLabels): Setting[] {
  const { dialect = 'readme', header = true, pageSettings = [] } = props
  const [title, excerpt] = headerKeys(yaml.text, props)
  const builtIn: PageSetting[] = [
    ...(!header && excerpt ? [{ name: excerpt, type: 'text' as const, label: labels.headerExcerpt }] : []),
    ...(dialect === 'readme' ? readmeSettings(yaml, labels) : []),
  ]
  const wanted = typeof pageSettings === 'function' ? pageSettings([...builtIn]) : [...builtIn, ...pageSettings]
  // A later setting takes the place of an earlier one with its name.
  const described = [...new Map(wanted.map((setting) => [setting.name, setting])).values()]

  const known = new Set([title, excerpt, ...[...builtIn, ...described].map(({ name }) => name.split('.')[0])])
  const others = Object.entries(yaml.valueAt([]) ?? {}).flatMap(([name, value]) => {
    const type = typeOf(value)
    return type && !known.has(name) ? [{ name, type, path: [name], group: labels.pageOtherKeys }] : []
  })
  return [...described.map((setting) => ({ ...setting, path: setting.name.split('.') })), ...others]
}
