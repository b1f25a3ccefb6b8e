import { codes } from 'micromark-util-symbol'
import type { Extension } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { escapedInSpan } from '../../serializer/inline/escapes.ts'
import { compactHeading } from './compact-heading.ts'
import { looseEmphasis, moveSpacesOut } from './loose-emphasis.ts'
import { looseReference } from './loose-reference.ts'

function micromark(window: Window): Extension {
  const flow = { [codes.numberSign]: compactHeading(window) }
  // ReadMe does not repair emphasis in the body of a component.
  if (window.input.scope.body) return { flow }
  const loose = looseEmphasis(window)
  return { flow, text: { [codes.asterisk]: loose, [codes.underscore]: loose }, insideSpan: { null: [loose] } }
}

/**
 * The Markdown mistakes that ReadMe's lenient engine repairs, and escapes for the text that those repairs would alter.
 */
export const lenient: Syntax = {
  name: 'lenient',
  parse: {
    text: [looseReference],
    micromark,
    blockNames: ['compactHeading'],
    inline: moveSpacesOut,
  },
  write: {
    escapes: {
      // ReadMe repairs loose emphasis after it has decoded escapes, so a backslash alone does not prevent it.
      always: [
        {
          pattern: /\*(?=[^*\n\uFFFC]+\*)(?=[ \t]|[^*]*[ \t]\*)|(?<=\*[^*\n\uFFFC]{1,500})(?<=[ \t]|\*[ \t][^*]*)\*/g,
          spell: escapedInSpan,
        },
        {
          pattern:
            /(?<![\p{L}\p{N}])_(?=[^_\n\uFFFC]+_)(?=[ \t]|[^_]*[ \t]_)|(?<=[\p{L}\p{N}])_(?=[a-z\d]+_(?![\p{L}\p{N}_]))/giu,
          spell: escapedInSpan,
        },
        // The underscore in a word such as `CLIENT_ID` pairs with any other that is not inside a word.
        {
          pattern: /(?<![\p{L}\p{N}]_*)_|_(?!_*[\p{L}\p{N}])/gu,
          onlyWith: /[\p{L}\p{N}]_+[\p{L}\p{N}]/u,
          spell: escapedInSpan,
        },
      ],
      ifNeeded: { ampersand: { pattern: /&(?=[#A-Za-z][A-Za-z\d])/g, spell: () => '&amp;' } },
    },
    // ReadMe alters the code in a fence of tildes.
    fence: '`',
  },
}
