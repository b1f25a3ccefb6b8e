import type { Node } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import type { EditorView, MarkView, NodeView, NodeViewConstructor } from '@tiptap/pm/view'
import type { Host } from '../host.ts'
import { syntaxMarkViews } from '../syntaxes/links.ts'
import { describeNode, syntaxNodes, SyntaxView } from '../syntaxes/syntax-view.ts'
import { CalloutView } from './blocks/callout.ts'
import { EmbedView, RecipeView } from './blocks/embed.ts'
import { HtmlView } from './blocks/html.ts'
import { LegacyView } from './blocks/legacy.ts'
import { DefinitionView, FootnoteCallView, FootnoteView } from './blocks/references.ts'
import { FrontMatterView, SourceView } from './blocks/source.ts'
import { TableView } from './blocks/table.ts'
import { TaskView } from './blocks/task.ts'
import { CodeTabsView } from './code/code-tabs.ts'
import { CodeView } from './code/code.ts'
import { highlights } from './code/highlighting.ts'
import { AccordionView, CardView, GridView, TabsView } from './components/built-in.ts'
import { ComponentView } from './components/component.ts'
import { DetailsView, ElementView } from './components/element.ts'
import { type Kind, kindOf } from './components/kinds.ts'
import type { Stage } from './core/stage.ts'
import { isLong, type View } from './core/view.ts'
import { directions } from './direction.ts'
import { heldBlock } from './held-block.ts'
import { EmojiView, RawInlineView, TermView, VariableView } from './inline/chips.ts'
import { CaptionView, ImageView } from './inline/image.ts'
import { followFragment, linkView } from './reader/links.ts'
import { variablesInCode } from './reader/variables-in-code.ts'

type ViewClass = new (node: Node, stage: Stage, getPos: () => number | undefined) => View

/** The nodes that have a view. The style sheet is enough for the rest. */
const VIEWS: Record<string, ViewClass> = {
  callout: CalloutView,
  caption: CaptionView,
  codeBlock: CodeView,
  codeTabs: CodeTabsView,
  definition: DefinitionView,
  embed: EmbedView,
  emoji: EmojiView,
  esm: SourceView,
  expression: SourceView,
  footnoteDefinition: FootnoteView,
  footnoteReference: FootnoteCallView,
  frontMatter: FrontMatterView,
  glossaryTerm: TermView,
  html: HtmlView,
  htmlBlock: HtmlView,
  htmlComment: SourceView,
  image: ImageView,
  jsxComment: SourceView,
  magicBlock: LegacyView,
  rawBlock: SourceView,
  rawInline: RawInlineView,
  table: TableView,
  taskItem: TaskView,
  variable: VariableView,
}

const COMPONENT_VIEWS: Record<Kind, ViewClass> = {
  accordion: AccordionView,
  card: CardView,
  details: DetailsView,
  element: ElementView,
  grid: GridView,
  other: ComponentView,
  recipe: RecipeView,
  tabs: TabsView,
}

function viewClassOf(node: Node, host: Host): ViewClass {
  if (describeNode(node, host)) return SyntaxView
  if (node.type.name in VIEWS) return VIEWS[node.type.name]
  const kind = kindOf(node, host)
  return node.isBlock || kind === 'element' ? COMPONENT_VIEWS[kind] : kind === 'details' ? ElementView : ComponentView
}

/** The plugins that draw a document, for a writer or a reader. */
export function drawingPlugins(stage: Stage): Plugin[] {
  const stageOf = (view: EditorView) => Object.assign(stage, { view })
  // Given no view, ProseMirror draws the plain node or mark, which can still be edited.
  const nodeView: NodeViewConstructor = (node, view, getPos) =>
    stage.host.guard(() => new (viewClassOf(node, stage.host))(node, stageOf(view), getPos).start()) as NodeView
  const names = [...Object.keys(VIEWS), 'component', 'inlineComponent', ...syntaxNodes(stage.host)]

  const drawing = new Plugin({
    view(view) {
      stageOf(view).drawn()
      return { update: (_, before) => stage.drawn(before.doc) }
    },
    props: {
      nodeViews: Object.fromEntries(names.map((name) => [name, nodeView])),
      markViews: {
        ...syntaxMarkViews(stage.host),
        link: (mark, view) => (stage.readOnly && linkView(mark, stageOf(view))) as MarkView,
      },
      attributes: ({ doc }) => ({
        class: `${stage.readOnly ? 'rme-reading' : ''} ${isLong(doc) ? 'rme-long' : ''}`,
      }),
      handleDOMEvents: { click: (_, event) => followFragment(stage, event) },
    },
  })
  return [drawing, directions(), heldBlock(), highlights(), variablesInCode(stage)]
}
