import { InputRule, mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes, TEXT_PROPS } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { type CalloutLook, initialAttrs, setCallout, startCallout, toggleCalloutTitle, unsetCallout } from './edits.ts'
import { calloutMapping } from './write.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    callout: {
      /** Changes the callout at the selection, or wraps the selected blocks in one. The theme follows the icon unless given. */
      setCallout: (look?: CalloutLook) => ReturnType
      /** Unwraps the callout at the selection, or wraps the selected blocks in one. */
      toggleCallout: (look?: CalloutLook) => ReturnType
      /** Replaces the callout at the selection by its content. */
      unsetCallout: () => ReturnType
      /** Gives a title to the callout at `pos` or at the selection, or makes its title a paragraph. */
      toggleCalloutTitle: (pos?: number) => ReturnType
    }
  }
}

/** An emoji quote, `<Callout>` or `[block:callout]`. Its title is its first child, when that is a heading. */
export const Callout = Node.create({
  name: 'callout',
  group: 'block',
  content: 'block+',
  defining: true,
  traits: { titled: true, typedByRule: true, initialAttrs },

  readerText: TEXT_PROPS,
  addAttributes: () => dataAttributes({ icon: null, theme: 'default', props: {} }),

  parseHTML: () => [{ tag: 'div[data-type="callout"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'callout' }), 0],

  addCommands: () => ({
    setCallout: (look) => command((tr) => setCallout(tr, look)),
    toggleCallout: (look) => command((tr) => unsetCallout(tr) || setCallout(tr, look)),
    unsetCallout: () => command(unsetCallout),
    toggleCalloutTitle: (pos) => command((tr) => toggleCalloutTitle(tr, pos)),
  }),

  addInputRules: () => [
    new InputRule({
      find: /^\S+ $/u,
      handler: ({ state, range, match }) => void startCallout(state.tr, range.from, match[0]),
    }),
  ],

  mdast: calloutMapping,
})
