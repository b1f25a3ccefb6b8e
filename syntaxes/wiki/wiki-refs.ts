import type { Syntax, SyntaxView } from '../index.ts'
import { atom } from '../shared/nodes.ts'
import { element, textField } from '../shared/drawing.ts'
import { byOpener, fromSource } from '../shared/matched.ts'
import {
  attributeConstruct,
  readTargets,
  readType,
  takeLists,
  typedLinkConstruct,
  type WikiAttribute,
} from './attribute.ts'
import { readTarget, type Target, writeTarget } from './link.ts'
import type { NoteOptions } from './options.ts'
import { wikiAnchor } from './views.ts'
import { wikiParts } from './wiki-links.ts'

/** The options of `wikiRefs`. */
export interface WikiRefsOptions extends NoteOptions {
  /** Whether to read `[[Page]]`. An attribute's list needs it. @default true */
  links?: boolean
  /** Whether to read `:type::[[Page]]` in a sentence. @default true */
  typedLinks?: boolean
  /** Whether to read `:type::[[Page]]` on a line of its own. @default true */
  attributes?: boolean
  /** Whether to read `![[Note]]`. @default true */
  embeds?: boolean
}

const writeTargets = (targets: Target[], divider: string): string =>
  targets.map((target) => writeTarget(target, divider)).join(', ')

function attributeView(options: NoteOptions, divider: string): SyntaxView {
  function change(text: string) {
    const isList = /^[\s,]*$/.test(text.replace(/\[\[[^[\]]+\]\]/g, ''))
    return isList ? { targets: readTargets(text, divider) } : 'Write pages as [[One]], [[Two]].'
  }
  return {
    node: 'wikiAttribute',
    label: 'Attribute',
    draw({ attrs }, canvas) {
      const links = attrs.targets.map((target: Target) => wikiAnchor(target, canvas, options))
      canvas.dom.classList.add('rme-wiki-attribute')
      canvas.face.append(element('b', '', attrs.linkType), element('span', '', ...links))
    },
    fields: (node) => [
      textField(node, 'linkType', 'Type'),
      { label: 'Pages', value: writeTargets(node.attrs.targets, divider), change },
    ],
  }
}

/** Wiki links, typed links, attributes and embedded notes. */
export function wikiRefs(options: WikiRefsOptions = {}): Syntax {
  const { links = true, typedLinks = true, attributes = true, embeds = true, aliasDivider: divider = '|' } = options
  const wiki = wikiParts(options, { links, typedLinks, embeds })
  const source = ({ linkType, targets }: WikiAttribute): string => `:${linkType}::${writeTargets(targets, divider)}`
  const readers = fromSource({
    wikiTypedLink: (text) => ({ type: 'wikiLink', linkType: readType(text), ...readTarget(text, divider) }),
    wikiAttribute: (text) => ({ type: 'wikiAttribute', linkType: readType(text), targets: readTargets(text, divider) }),
  })
  const syntax = {
    ...wiki,
    name: 'wikiRefs',
    fromMarkdown: [...wiki.fromMarkdown, { ...readers, transforms: [takeLists] }],
    toMarkdown: { extensions: [wiki.toMarkdown], handlers: { wikiAttribute: source } },
  }
  if (typedLinks) syntax.micromark.push({ text: byOpener(typedLinkConstruct(divider)) })
  if (attributes) {
    syntax.micromark.push({ flow: byOpener(attributeConstruct(divider)) })
    syntax.extensions.push(
      atom({ name: 'wikiAttribute', group: 'block', defaults: { linkType: 'type', targets: [] }, source }),
    )
    syntax.inserts.push({
      label: 'Wiki attribute',
      description: 'Pages related to this one',
      markdown: ':type::[[Page]]',
    })
    syntax.views.push(attributeView(options, divider))
  }
  return syntax
}
