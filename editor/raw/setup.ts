import { defaultKeymap, history, indentWithTab, insertNewlineKeepIndent } from '@codemirror/commands'
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint'
import { search, searchKeymap } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view'
import type { Host } from '../host.ts'
import type { Labels } from '../labels.ts'
import { colours } from './syntax/colours.ts'
import { completion } from './syntax/completion.ts'
import { folding } from './syntax/folding.ts'
import { formattingKeys } from './syntax/formatting.ts'

/** Our labels, by the English that CodeMirror looks them up with. */
function phrases(labels: Labels): Record<string, string> {
  return {
    Find: labels.rawFind,
    next: labels.rawNext,
    previous: labels.rawPrevious,
    all: labels.rawSelectAll,
    'match case': labels.rawMatchCase,
    regexp: labels.rawRegExp,
    'by word': labels.rawWholeWord,
    Replace: labels.rawReplaceWith,
    replace: labels.rawReplace,
    'replace all': labels.rawReplaceAll,
    close: labels.rawClose,
    'Go to line': labels.rawGoToLine,
    go: labels.rawGo,
    unfold: labels.rawUnfold,
    'folded code': labels.rawFolded,
    Completions: labels.rawCompletions,
    'Control character': labels.rawControlCharacter,
    'Folded lines': labels.rawFoldedLines,
    'Unfolded lines': labels.rawUnfoldedLines,
    to: labels.rawToLine,
    'current match': labels.rawCurrentMatch,
    'on line': labels.rawOnLine,
    'replaced match on line $': labels.rawReplacedOne,
    'replaced $ matches': labels.rawReplacedAll,
    'Selection deleted': labels.rawSelectionDeleted,
    '$ unchanged lines': labels.changesUnchangedLines,
    '$ more lines': labels.changesMoreLines,
  }
}

/** What follows the host's props. */
export function hostSettings({ props, labels }: Host): Extension {
  return [
    EditorState.readOnly.of(Boolean(props.readOnly)),
    EditorState.phrases.of(phrases(labels)),
    EditorView.contentAttributes.of({ 'aria-label': labels.rawEditor, tabindex: '0' }),
  ]
}

/** Sends undo and redo, from the keys and from the browser's menu, to `travel`. */
export function undoKeys(travel: (direction: 'undo' | 'redo') => void): Extension {
  const run = (direction: 'undo' | 'redo') => () => {
    travel(direction)
    return true
  }
  return [
    keymap.of([
      { key: 'Mod-z', run: run('undo'), shift: run('redo') },
      { key: 'Mod-y', run: run('redo') },
    ]),
    EditorView.domEventHandlers({
      beforeinput: ({ inputType }) =>
        inputType.startsWith('history') && run(inputType === 'historyUndo' ? 'undo' : 'redo')(),
    }),
  ]
}

/** Keeps the caret from under the toolbar and the list of problems, which stick when the host's page scrolls. */
const clearOfBars = EditorView.scrollMargins.of(({ dom, scrollDOM }) => {
  if (scrollDOM.scrollHeight > scrollDOM.clientHeight) return null
  const heightOf = (selector: string) => dom.closest('.rme')?.querySelector(selector)?.clientHeight ?? 0
  return { top: heightOf('.rme-toolbar'), bottom: heightOf('.rme-problems') }
})

/** The source editor's look and keys. */
export function standardSetup(host: Host): Extension {
  return [
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    drawSelection(),
    dropCursor(),
    clearOfBars,
    EditorView.lineWrapping,
    EditorView.exceptionSink.of(host.report),
    EditorState.allowMultipleSelections.of(true),
    history(),
    search({ top: true }),
    colours,
    folding(host),
    completion(host),
    formattingKeys(host),
    keymap.of([
      { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      ...searchKeymap,
      ...defaultKeymap,
      indentWithTab,
    ]),
  ]
}
