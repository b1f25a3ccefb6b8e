import { Mark } from '@tiptap/core'
import type { Nodes, Parent, PhrasingContent } from 'mdast'
import { labelEnd } from 'micromark-core-commonmark'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { codes } from 'micromark-util-symbol'
import type { Construct, State, TokenizeContext } from 'micromark-util-types'
import type { Syntax } from '../index.ts'
import { textField } from '../shared/drawing.ts'
import { peek } from '../shared/matched.ts'

/** The options of `references`. */
export interface ReferencesOptions {
  /** The pattern that a whole identifier must match. @default a word, a colon and digits */
  pattern?: RegExp
  /** The URL of an identifier. */
  toUrl?(identifier: string): string | undefined
}

/** `[label][ticket:123]`. */
interface ExternalReference extends Parent {
  type: 'externalReference'
  identifier: string
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    externalReference: ExternalReference
  }
  interface RootContentMap {
    externalReference: ExternalReference
  }
}

/** Whether the nearest open bracket can start a link. */
function closesLink({ _labelStarts: starts }: TokenizeContext): boolean {
  const start = starts?.findLast(({ _balanced }) => !_balanced)
  return start?.type === 'labelLink' && !start._inactive
}

/** CommonMark's label end construct, wrapped so that a matching identifier counts as defined. */
function referenceEnd(matches: (identifier: string) => boolean): Construct {
  return {
    ...labelEnd,
    name: 'externalReferenceEnd',
    tokenize(effects, ok, nok) {
      return peek(effects, { opener: '][', body: /[^[\]\\\n]$/, after: 1, longest: 999 }, (ahead) => {
        const identifier = /^\]\[(.+)\]$/.exec(ahead)?.[1]
        if (!identifier || !matches(identifier) || !closesLink(this)) return nok
        const { parser } = this
        const { defined } = parser
        parser.defined = [normalizeIdentifier(identifier)]
        const restored =
          (next: State): State =>
          (code) => {
            parser.defined = defined
            return next(code)
          }
        return labelEnd.tokenize.call(this, effects, restored(ok), restored(nok))
      })
    },
  }
}

const Reference = Mark.create({
  name: 'externalReference',
  // The same priority as `link`, so that it wraps the other marks.
  priority: 1000,
  keepOnSplit: false,
  inclusive: false,
  excludes: 'externalReference link',

  addAttributes: () => ({ identifier: { default: 'ticket:1' } }),

  mdast: {
    from: ['externalReference'],
    read: ({ identifier }: ExternalReference) => ({ attrs: { identifier } }),
    write: ({ attrs }, children) => ({ type: 'externalReference', identifier: attrs.identifier, children }),
  },
})

/** Links with no definition, whose address the host works out: `[label][ticket:123]`. */
export function references({ pattern = /[A-Za-z][\w-]*:\d+/, toUrl }: ReferencesOptions = {}): Syntax {
  if (!(pattern instanceof RegExp)) throw new TypeError(`The pattern must be a regular expression, not '${pattern}'.`)
  const whole = new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, ''))
  const matches = (identifier: string): boolean => whole.test(identifier)

  function retype(tree: Nodes): void {
    const left = [tree]
    for (let node = left.pop(); node; node = left.pop()) {
      if ('children' in node) for (const child of node.children) left.push(child)
      if (node.type !== 'linkReference' || node.referenceType !== 'full' || !matches(node.label ?? '')) continue
      Object.assign(node, { type: 'externalReference', identifier: node.label })
    }
  }

  return {
    name: 'references',
    micromark: { text: { [codes.rightSquareBracket]: referenceEnd(matches) } },
    fromMarkdown: { transforms: [retype] },
    toMarkdown: {
      handlers: {
        externalReference: (node: ExternalReference, _, state, info) =>
          `[${state.containerPhrasing(node, info)}][${node.identifier}]`,
      },
    },
    extensions: [Reference],
    links: [
      {
        mark: Reference.name,
        label: 'Reference',
        toUrl: ({ attrs }) => toUrl?.(attrs.identifier),
        fields: (mark) => [textField(mark, 'identifier', 'Identifier')],
      },
    ],
    inserts: matches('ticket:1')
      ? [{ label: 'Reference', description: 'A link by an identifier', markdown: '[label][ticket:1]' }]
      : [],
  }
}
