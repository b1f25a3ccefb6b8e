import {
  anyText as anySyntaxText,
  edits as syntaxEdits,
  soundPage as soundSyntaxPage,
} from '../../syntaxes/tests/pages.ts'
import { ALL } from '../../syntaxes/tests/reading.ts'
import { edits } from './commands.ts'
import { anyText, soundPage } from './pages.ts'

/** Each dialect, alone and with all the optional syntaxes, and the pages and edits that the properties try in it. */
export const LANGUAGES = ['readme', 'gfm'].flatMap((dialect) => [
  { name: dialect, options: { dialect }, anyText, soundPage, edits },
  {
    name: `${dialect} with all eight syntaxes`,
    options: { dialect, syntaxes: ALL },
    anyText: anySyntaxText,
    soundPage: soundSyntaxPage,
    edits: syntaxEdits,
  },
])
