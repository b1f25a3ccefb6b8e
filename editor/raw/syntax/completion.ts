import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionResult,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  snippetCompletion,
} from '@codemirror/autocomplete'
import type { EditorState, Extension } from '@codemirror/state'
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view'
import { isStartOf } from '../../../ui/is-meant.ts'
import type { Host } from '../../host.ts'
import type { ComponentDescription, PropDescription, ReadmeEditorProps } from '../../props.ts'
import { PARTS } from '../../views/components/kinds.ts'
import { builtInProps } from '../../views/panels/built-in-props.ts'
import { nodesAround } from './source-field.ts'

const LITERAL = ['code', 'inlineCode', 'yaml', 'jsxComment', 'inlineJsxComment', 'htmlComment', 'inlineHtmlComment']

/** Keeps a host's text from being read as a snippet's fields. */
const literal = (text: string) => text.replace(/[{}]/g, '\\$&')

function propSnippet({ name, type = 'string', default: value = '' }: PropDescription): string {
  const field = value === '' ? '${}' : literal(String(value))
  return type === 'string' ? `${name}="${field}"` : `${name}=\\{${field}\\}`
}

function componentOption({ name, description, props = [], hasChildren }: ComponentDescription): Completion {
  const written = props.filter((prop) => prop.required || prop.default !== undefined)
  const tag = [name, ...written.map(propSnippet)].join(' ')
  return snippetCompletion(hasChildren ? `${tag}>\n\t\${}\n</${name}>` : `${tag} />\${}`, {
    label: name,
    detail: description,
  })
}

/** An option that writes `text` from `start`, and takes in a closer that is there already. */
function closing(option: Completion, text: string, closer: string, start?: number): Completion {
  return {
    ...option,
    apply(view, _option, from, to) {
      const end = view.state.sliceDoc(to, to + closer.length) === closer ? to + closer.length : to
      const insert = text + closer
      const changes = { from: start ?? from, to: end, insert }
      view.dispatch({ changes, selection: { anchor: changes.from + insert.length }, userEvent: 'input.complete' })
    },
  }
}

/** What can follow the text before the caret. The last group of `after` is what has been typed of it. */
interface Offer {
  after: RegExp
  options(props: ReadmeEditorProps, match: RegExpExecArray, start: number): Completion[]
}

const variableOptions = ({ variables = [] }: ReadmeEditorProps, closer: string) =>
  variables.map(({ name, value }) => closing({ label: name, detail: value }, name, closer))

const termOptions = ({ glossary = [] }: ReadmeEditorProps, closer: string, prefix = '') =>
  glossary.map(({ term, definition }) => closing({ label: prefix + term, detail: definition }, prefix + term, closer))

const propsOf = ({ components = [] }: ReadmeEditorProps, tag: string) =>
  components.find(({ name }) => name === tag)?.props ?? []

const OFFERS: Offer[] = [
  {
    // Not in a prop's value, `${name}` or `/users/{id}`.
    after: /(?<![\\=$/])\{([\w.-]*)$/,
    options: ({ variables = [] }, _match, start) =>
      variables.map(({ name, value }) => {
        // ReadMe fills in a name that is not an identifier only in the older form.
        const [text, closer] = /^[A-Za-z_$][\w$]*$/.test(name) ? [`{user.${name}`, '}'] : [`<<${name}`, '>>']
        return closing({ label: `user.${name}`, detail: value }, text, closer, start)
      }),
  },
  {
    after: /(?<!\\)<<([^<>]*)$/,
    options: (props) => [...variableOptions(props, '>>'), ...termOptions(props, '>>', 'glossary:')],
  },
  { after: /<Glossary>([^<>]*)$/, options: (props) => termOptions(props, '</Glossary>') },
  { after: /<Variable name="([^"]*)$/, options: (props) => variableOptions(props, '"') },
  { after: /(?<![\\\w])<([A-Z]\w*|)$/, options: ({ components = [] }) => components.map(componentOption) },
  {
    after: /<(\w+)\s(?:[^<>]*\s)?([\w-]+)="([^"]*)$/,
    options: (props, [, tag, prop]) =>
      (propsOf(props, tag).find(({ name }) => name === prop)?.options ?? []).map((label) =>
        closing({ label }, label, '"'),
      ),
  },
  {
    after: /<(\w+)\s(?:(?:[^<>"]|"[^"]*")*\s)?(\w*)$/,
    options: (props, [written, tag]) =>
      propsOf(props, tag)
        .filter(({ name }) => !written.includes(` ${name}=`))
        .map((prop) => snippetCompletion(`${propSnippet(prop)}\${}`, { label: prop.name, detail: prop.label })),
  },
]

/** The host's components, and those of ReadMe's that are laid out as blocks. */
function componentsOf({ props: { components = [] }, labels }: Host): ComponentDescription[] {
  const builtIn = ['Accordion', ...[...PARTS].flat()].filter((tag) => !components.some(({ name }) => name === tag))
  return [...components, ...builtIn.map((name) => ({ name, hasChildren: true, props: builtInProps(name, labels) }))]
}

function complete(host: Host, { state, pos }: { state: EditorState; pos: number }): CompletionResult | null {
  if (host.props.dialect === 'gfm') return null
  if (nodesAround(state, pos).some(({ node, to }) => LITERAL.includes(node.type) && pos < to)) return null
  const lineStart = Math.max(state.doc.lineAt(pos).from, pos - 300)
  const before = state.sliceDoc(lineStart, pos)
  const props = { ...host.props, components: componentsOf(host) }
  for (const { after, options } of OFFERS) {
    const match = after.exec(before)
    if (match) return { from: pos - match.at(-1)!.length, options: options(props, match, lineStart + match.index) }
  }
  return null
}

/** Makes the first option the one that Enter and Tab take, once its name is being typed. A line may well end in `{`. */
function selectIfMeant(host: Host, { state, view }: ViewUpdate): void {
  const [first] = currentCompletions(state)
  if (!first || selectedCompletionIndex(state) !== null) return
  const pos = state.selection.main.head
  const typed = state.sliceDoc(complete(host, { state, pos })?.from ?? pos, pos)
  if (isStartOf(typed, first.label)) view.dispatch({ effects: setSelectedCompletion(0) })
}

/** Completes the host's variables, glossary terms and components, and their props. */
export function completion(host: Host): Extension {
  return [
    autocompletion({ override: [(context) => complete(host, context)], icons: false, selectOnOpen: false }),
    EditorView.updateListener.of((update) => selectIfMeant(host, update)),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  ]
}
