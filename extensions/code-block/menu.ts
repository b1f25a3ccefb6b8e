import { SquareCode, Workflow } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Code blocks, in the `/` menu and in raw mode. */
export const codeBlockMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertCodeBlock,
      icon: SquareCode,
      group: labels.insertGroupCode,
      hint: '```',
      keywords: 'snippet fence',
      edit: (chain) => chain.insertBlock({ type: 'codeBlock' }),
    },
  ],
  rawMode: {
    tokens: { codeFlowValue: 'code', codeFencedFenceInfo: 'keyword', codeFencedFenceMeta: 'string' },
    nodes: { code: { folds: /(```+|~~~+)\s*$/, isLiteral: true } },
  },
})

/** Mermaid diagrams, in the `/` menu. */
export const diagramMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertDiagram,
      icon: Workflow,
      group: labels.insertGroupCode,
      keywords: 'flowchart chart graph',
      edit: (chain) =>
        chain.insertBlock({
          type: 'codeBlock',
          attrs: { language: 'mermaid' },
          content: [{ type: 'text', text: 'flowchart LR\n  A --> B' }],
        }),
    },
  ],
})
