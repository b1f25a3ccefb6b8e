import type { AnyNode, Function as FunctionNode } from 'acorn'
import type { ComponentDefinition, PropDescription } from '../extensions/component/definition.ts'
import { parseExpression, parseProgram } from '../extensions/strict/javascript.ts'
import { type Element, walk } from '../parser/nodes.ts'
import { isElement, propsOf, type PropValue } from '../parser/props.ts'
import { isComponentName } from '../parser/tag-names.ts'
import { cached } from './cache.ts'
import { isCustomBlock, stemOf } from './paths.ts'
import type { Site } from './site.ts'
import { bodyStart, frontMatterOf, parseFile, type SourceFile } from './source-file.ts'

/** A component, and the file that defines it. */
export type DefinedComponent = { description: ComponentDefinition; file?: SourceFile }

/** The type and default of a prop, from a value that the code or the example gives it. */
function fromValue(node: AnyNode | undefined): Pick<PropDescription, 'type' | 'default'> {
  if (!node || (node.type === 'Literal' && node.value === null)) return {}
  const value = node.type === 'Literal' ? node.value : undefined
  if (typeof value === 'string') return { default: value }
  if (typeof value === 'number') return { type: 'number', default: value }
  return typeof value === 'boolean' ? { type: 'boolean', default: value } : { type: 'expression' }
}

function fromExample(value: PropValue): Pick<PropDescription, 'type' | 'default'> {
  if (typeof value === 'string') return { default: value }
  if (value === true) return { type: 'boolean', default: true }
  const parsed = parseExpression(value.expression)
  const found = fromValue('tree' in parsed ? parsed.tree : undefined)
  return found.type === 'expression' ? { ...found, default: value.expression } : found
}

/** The function in a value such as `memo(() => …)`. */
function functionIn(node: AnyNode | null | undefined): FunctionNode | undefined {
  if (node?.type === 'CallExpression') return functionIn(node.arguments[0])
  if (node?.type === 'ParenthesizedExpression') return functionIn(node.expression)
  return node && 'params' in node ? node : undefined
}

function fromPattern(pattern: AnyNode): PropDescription[] {
  return (pattern.type === 'ObjectPattern' ? pattern.properties : []).flatMap((property) => {
    if (property.type !== 'Property' || property.computed) return []
    const { key, value } = property
    const name = key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : ''
    return { name, ...fromValue(value.type === 'AssignmentPattern' ? value.right : undefined) }
  })
}

/** The props that some code takes from the object called `owner`, as `owner.name` or `const { name } = owner`. */
function propsTakenFrom(owner: string, node: unknown): PropDescription[] {
  if (typeof node !== 'object' || !node) return []
  const code = node as AnyNode
  const isOwner = (other?: AnyNode | null) => other?.type === 'Identifier' && other.name === owner
  if (code.type === 'VariableDeclarator' && isOwner(code.init)) return fromPattern(code.id)
  if (code.type === 'MemberExpression' && isOwner(code.object) && !code.computed)
    return [{ name: code.property.type === 'Identifier' ? code.property.name : '' }]
  return Object.values(node).flatMap((child) => propsTakenFrom(owner, child))
}

function describe(name: string, code: FunctionNode | undefined, example: Element | undefined): ComponentDefinition {
  const [first] = code?.params ?? []
  const parameter = first?.type === 'AssignmentPattern' ? first.left : first
  const taken =
    parameter?.type === 'Identifier' ? propsTakenFrom(parameter.name, code?.body) : parameter && fromPattern(parameter)
  const shown = Object.entries(example ? propsOf(example) : {}).map(([key, value]) => ({
    name: key,
    ...fromExample(value),
  }))
  // ReadMe inserts the example, so its values are those of a new component.
  const props = new Map([...(taken ?? []), ...shown].map((prop) => [prop.name, prop]))
  const hasChildren = props.delete('children') || !!example?.children.length
  return { name, props: [...props.values()], hasChildren }
}

/** The exports of some code by name, each with its function if that can be seen. */
function exportsOf(code: string): Map<string, FunctionNode | undefined> {
  const program = parseProgram(code)
  if ('offset' in program) {
    // The file gets a diagnostic for its syntax. The pages that use its components should not get one too.
    const names = code.matchAll(/^export\s+(?:const|let|var|function|class)\s+(\w+)/gm)
    return new Map(Array.from(names, ([, name]) => [name, undefined]))
  }
  const found = new Map<string, FunctionNode | undefined>()
  for (const statement of program.body) {
    const node = 'declaration' in statement ? statement.declaration : undefined
    for (const each of node?.type === 'VariableDeclaration' ? node.declarations : [node]) {
      if (!each || !('id' in each) || each.id?.type !== 'Identifier') continue
      found.set(each.id.name, functionIn(each.type === 'VariableDeclarator' ? each.init : each))
    }
    for (const { local, exported } of statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []) {
      if (exported.type === 'Identifier' && local.type === 'Identifier') found.set(exported.name, found.get(local.name))
    }
  }
  return found
}

/** `Support hours` is used as `<SupportHours />`. */
const toTag = (name: string): string =>
  isComponentName(name) && /^\w+$/.test(name)
    ? name
    : (name.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word[0].toUpperCase() + word.slice(1)).join('')

const componentsIn = cached((file: SourceFile): ComponentDefinition[] => {
  const name = toTag(frontMatterOf(file).text('name') ?? '') || toTag(stemOf(file.path))
  if (!/\.mdx$/i.test(file.path))
    return [{ name, content: file.text.slice(bodyStart(file)).replace(/^\uFEFF?[\r\n]*/, '') }]

  // Whatever the pages' dialect, this file is MDX.
  const page = parseFile({ ...file, options: { dialect: 'mdx', syntaxes: [], strict: false } })
  const code: string[] = []
  const examples = new Map<string, Element>()
  for (const tree of page instanceof Error ? [] : page.sections.flatMap(({ nodes }) => nodes)) {
    walk(tree, (node) => {
      if (node.type === 'mdxjsEsm') code.push(node.value)
      else if (isElement(node) && !examples.has(node.name)) examples.set(node.name, node)
    })
  }
  const exported = [...exportsOf(code.join('\n'))].filter(([tag]) => isComponentName(tag))
  return exported.length > 0 ? exported.map(([tag, body]) => describe(tag, body, examples.get(tag))) : [{ name }]
})

/** The components of a project, by name. Of two files that export one name, the file that is called so wins. */
export const componentsOf = cached((site: Site): Map<string, DefinedComponent> => {
  const found = new Map<string, DefinedComponent>()
  const paths = site.layout === 'readme' ? [...site.files.keys()].filter(isCustomBlock) : []
  for (const file of paths.sort().map((path) => site.files.get(path)!)) {
    for (const description of componentsIn(file)) {
      if (!found.has(description.name) || stemOf(file.path) === description.name)
        found.set(description.name, { description, file })
    }
  }
  for (const name of site.settings.components ?? []) {
    if (!found.has(name)) found.set(name, { description: { name, hasChildren: true } })
  }
  return found
})

/** The editor's `components`. A plain folder does not say which exist, so it has no list unless its settings give one. */
export const componentListOf = cached((site: Site): ComponentDefinition[] | undefined =>
  site.layout === 'plain' && !site.settings.components
    ? undefined
    : [...componentsOf(site).values()].map(({ description }) => description),
)
