import type { SyntaxCompletion } from '../../schema/syntax-menus.ts'
import type { ComponentDescription, PropDescription } from './description.ts'

function propText({ name, type = 'string', default: value = '' }: PropDescription): string {
  const field = value === '' ? '${}' : String(value)
  return type === 'string' ? `${name}="${field}"` : `${name}={${field}}`
}

function tagText({ name, props = [], hasChildren }: ComponentDescription): string {
  const written = props.filter((prop) => prop.required || prop.default !== undefined)
  const tag = [name, ...written.map(propText)].join(' ')
  return hasChildren ? `${tag}>\n\t\${}\n</${name}>` : `${tag} />\${}`
}

/** Raw-mode completions for the given components: tag names, props and allowed values. */
export function tagCompletions(components: ComponentDescription[]): SyntaxCompletion[] {
  const propsOf = (tag: string) => components.find(({ name }) => name === tag)?.props ?? []
  return [
    {
      after: /(?<![\\\w<])<([A-Z]\w*|)$/,
      options: () =>
        components.map((each) => ({ label: each.name, description: each.description, text: tagText(each) })),
    },
    {
      after: /<(\w+)\s(?:[^<>]*\s)?([\w-]+)="([^"]*)$/,
      options: ([, tag, prop]) =>
        (propsOf(tag).find(({ name }) => name === prop)?.options ?? []).map((label) => ({ label, closer: '"' })),
    },
    {
      after: /<(\w+)\s(?:(?:[^<>"]|"[^"]*")*\s)?(\w*)$/,
      options: ([written, tag]) =>
        propsOf(tag)
          .filter(({ name }) => !written.includes(` ${name}=`))
          .map((prop) => ({ label: prop.name, description: prop.label, text: `${propText(prop)}\${}` })),
    },
  ]
}
