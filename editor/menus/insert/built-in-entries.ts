import type { JSONContent } from '@tiptap/core'
import { themeOfIcon } from '../../../extensions/callout/themes.ts'
import { ancestor } from '../../../extensions/editing/structure.ts'
import { isCell } from '../../../schema/traits.ts'
import { chooseImage } from '../../images/index.ts'
import type { Labels } from '../../labels.ts'
import { completeAddress, isWebAddress, runsScript } from '../link/address.ts'
import { setPanels } from '../panels.ts'
import type { Entry } from './entry.ts'
import * as icons from 'lucide'

type Way = Pick<Entry, 'node' | 'edit' | 'open'>

const block = (content: JSONContent): Way => ({ node: content.type, edit: (chain) => chain.insertBlock(content) })
const text = (value: string): JSONContent[] => [{ type: 'text', text: value }]
const inGroup = (group: string, entries: Entry[]): Entry[] => entries.map((entry) => ({ ...entry, group }))

function callout(icon: string): Way {
  const title = { type: 'heading', attrs: { level: 3 } }
  return block({ type: 'callout', attrs: { icon, theme: themeOfIcon(icon) }, content: [title] })
}

/** A component. The answers that were given are its props. */
function component(name: string, hasChildren = true): Way {
  return {
    node: 'component',
    edit: (chain, answers) =>
      chain.insertComponent({
        name,
        hasChildren,
        props: Object.fromEntries(Object.entries(answers).filter(([, a]) => a)),
      }),
  }
}

function opens(kind: 'link' | 'emoji' | 'variable' | 'glossary', node?: string): Way {
  return { node, open: (editor) => setPanels(editor, { dialog: { kind } }) }
}

function commonEntries(labels: Labels): Entry[] {
  const checkAddress = (answer: string) => (isWebAddress(answer) ? undefined : labels.askBadAddress)
  const title = { name: 'title', label: labels.askTitle, optional: true }
  const diagram = { type: 'codeBlock', attrs: { language: 'mermaid' }, content: text('flowchart LR\n  A --> B') }
  return [
    ...inGroup(labels.insertGroupText, [
      {
        label: labels.insertDivider,
        icon: icons.Minus,
        hint: '---',
        keywords: 'horizontal rule hr line separator',
        edit: (chain) => chain.setHorizontalRule(),
      },
    ]),
    ...inGroup(labels.insertGroupCallouts, [
      { label: labels.insertCallout, icon: icons.Info, keywords: 'info note tip admonition', ...callout('📘') },
      { label: labels.insertCalloutOkay, icon: icons.CircleCheck, keywords: 'okay', ...callout('👍') },
      { label: labels.insertCalloutWarn, icon: icons.TriangleAlert, keywords: 'caution', ...callout('🚧') },
      { label: labels.insertCalloutError, icon: icons.OctagonAlert, keywords: 'danger', ...callout('❗️') },
    ]),
    ...inGroup(labels.insertGroupCode, [
      {
        label: labels.insertCodeBlock,
        icon: icons.SquareCode,
        hint: '```',
        keywords: 'snippet fence',
        ...block({ type: 'codeBlock' }),
      },
      {
        label: labels.insertCodeTabs,
        icon: icons.FolderCode,
        keywords: 'samples languages',
        node: 'codeTabs',
        edit: (chain) => chain.insertCodeTabs(),
      },
      { label: labels.insertDiagram, icon: icons.Workflow, keywords: 'flowchart chart graph', ...block(diagram) },
    ]),
    ...inGroup(labels.insertGroupMedia, [
      {
        label: labels.insertTable,
        icon: icons.Table,
        keywords: 'grid',
        fits: ({ selection }) => !ancestor(selection.$from, isCell),
        edit: (chain) => chain.insertTable(),
      },
      {
        label: labels.insertImage,
        icon: icons.Image,
        keywords: 'picture photo screenshot upload figure img',
        open: (editor) => void chooseImage(editor),
      },
      {
        label: labels.insertEmbed,
        icon: icons.SquarePlay,
        keywords: 'video youtube iframe pdf',
        node: 'embed',
        questions: [{ name: 'url', label: labels.askAddress, placeholder: 'https://', check: checkAddress }, title],
        edit: (chain, answers) =>
          chain.insertEmbed({ url: completeAddress(answers.url), title: answers.title || undefined }),
      },
      {
        label: labels.insertRecipe,
        icon: icons.ChefHat,
        keywords: 'tutorial',
        questions: [{ name: 'slug', label: labels.askSlug }, title],
        ...component('Recipe', false),
      },
    ]),
    ...inGroup(labels.insertGroupLayout, [
      { label: labels.insertTabs, icon: icons.PanelTop, ...component('Tabs') },
      {
        label: labels.insertAccordion,
        icon: icons.ListCollapse,
        keywords: 'toggle collapse details',
        node: 'component',
        edit: (chain) => chain.insertComponent({ name: 'Accordion', props: { title: labels.insertAccordionTitle } }),
      },
      { label: labels.insertCards, icon: icons.LayoutGrid, keywords: 'tiles', ...component('Cards') },
      { label: labels.insertColumns, icon: icons.Columns2, ...component('Columns') },
    ]),
  ]
}

function rareEntries(labels: Labels): Entry[] {
  const checkName = (answer: string) => (/^[A-Z]\w*$/.test(answer) ? undefined : labels.askBadName)
  const checkLabel = (answer: string) => (/^\^|[[\]\\]/.test(answer) ? labels.askBadLabel : undefined)
  const checkLink = (answer: string) => (runsScript(answer) ? labels.linkUnsafe : undefined)
  return [
    ...inGroup(labels.insertGroupInline, [
      { label: labels.link, icon: icons.Link, keywords: 'url anchor', ...opens('link') },
      { label: labels.emoji, icon: icons.Smile, hint: ':', ...opens('emoji') },
      { label: labels.insertVariable, icon: icons.Braces, hint: '{', ...opens('variable', 'variable') },
      { label: labels.insertGlossaryTerm, icon: icons.BookA, hint: '<<', ...opens('glossary', 'glossaryTerm') },
      { label: labels.insertFootnote, icon: icons.Superscript, edit: (chain) => chain.insertFootnote() },
    ]),
    ...inGroup(labels.insertGroupAdvanced, [
      {
        label: labels.insertHtml,
        icon: icons.CodeXml,
        keywords: 'markup custom',
        edit: (chain) =>
          chain.command(({ tr, commands }) =>
            commands.insertBlock({ type: tr.doc.type.schema.nodes.htmlBlock ? 'htmlBlock' : 'html' }),
          ),
      },
      {
        label: labels.insertComment,
        icon: icons.MessageSquareCode,
        keywords: 'hidden',
        edit: (chain) =>
          chain.command(({ tr, commands }) =>
            commands.insertBlock({ type: tr.doc.type.schema.nodes.jsxComment ? 'jsxComment' : 'htmlComment' }),
          ),
      },
      {
        label: labels.insertComponent,
        icon: icons.Blocks,
        keywords: 'jsx tag custom',
        node: 'component',
        questions: [{ name: 'name', label: labels.askName, check: checkName }],
        edit: (chain, { name }) => chain.insertComponent({ name, hasChildren: true }),
      },
      {
        label: labels.insertPostman,
        icon: icons.Send,
        keywords: 'run collection',
        questions: [
          { name: 'collectionId', label: labels.askCollectionId },
          { name: 'collectionUrl', label: labels.askAddress, optional: true },
        ],
        ...component('PostmanRunButton', false),
      },
      {
        label: labels.insertExpression,
        icon: icons.SquareFunction,
        keywords: 'javascript',
        ...block({ type: 'expression' }),
      },
      {
        label: labels.insertEsm,
        icon: icons.FileCode,
        keywords: 'esm javascript',
        fits: ({ selection }) => selection.$from.depth <= 1,
        ...block({ type: 'esm', content: text('export const name = 1') }),
      },
      {
        label: labels.insertDefinition,
        icon: icons.Link2,
        keywords: 'reference',
        questions: [
          { name: 'label', label: labels.askLabel, check: checkLabel },
          { name: 'href', label: labels.askAddress, check: checkLink },
        ],
        edit: (chain, { label, href }) =>
          chain.insertBlock({ type: 'definition', attrs: { label, href: completeAddress(href) } }),
      },
      {
        label: labels.insertFrontMatter,
        icon: icons.FileCog,
        keywords: 'yaml metadata',
        fits: ({ doc }) => doc.child(0).type.name !== 'frontMatter',
        edit: (chain) => chain.insertFrontMatter(),
      },
    ]),
  ]
}

/** The editor's own entries of the `/` menu. The host's components go between the two lists. */
export function builtInEntries(labels: Labels): { common: Entry[]; rare: Entry[] } {
  return { common: commonEntries(labels), rare: rareEntries(labels) }
}
