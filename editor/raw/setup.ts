import { defaultKeymap, indentWithTab, insertNewlineKeepIndent } from '@codemirror/commands'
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
import { historyKey } from '../../ui/keys.ts'
import { textAttributes } from '../embedding/attributes.ts'
import type { Host } from '../host.ts'
import type { Labels } from '../labels.ts'
import { caretClearance } from '../scrolling.ts'
import { badExpressionMessage } from './bad-expression.ts'
import { colours } from './syntax/colours.ts'
import { completion } from './syntax/completion.ts'
import { lineDirections } from './syntax/direction.ts'
import { folding } from './syntax/folding.ts'
import { formattingKeys } from './syntax/formatting.ts'
import { rawModesOf, rawRules } from './syntax/raw-rules.ts'

/** Our labels, by the English that CodeMirror looks them up with. */
function phrases(labels: Labels): Record<string, string> {
  return {
    Find: labels.find,
    next: labels.rawNext,
    previous: labels.rawPrevious,
    all: labels.rawSelectAll,
    'match case': labels.findMatchCase,
    regexp: labels.rawRegExp,
    'by word': labels.rawWholeWord,
    Replace: labels.findReplaceWith,
    replace: labels.findReplace,
    'replace all': labels.findReplaceAll,
    close: labels.findClose,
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

/** The extensions that depend on the host's props. */
export function hostSettings(host: Host): Extension {
  const { props, labels } = host
  return [
    EditorState.readOnly.of(Boolean(props.readOnly || props.disabled)),
    EditorView.editable.of(!props.disabled),
    EditorState.phrases.of(phrases(labels)),
    rawRules.of(rawModesOf(host)),
    formattingKeys(host),
    EditorView.contentAttributes.of({
      'aria-label': labels.rawEditor,
      tabindex: props.disabled ? '-1' : '0',
      ...textAttributes(props, 'raw'),
    }),
  ]
}

/** Sends undo and redo, from the keys and from the browser's menu, to `undoOrRedo`. */
export function undoKeys(undoOrRedo: (direction: 'undo' | 'redo') => void): Extension {
  return EditorView.domEventHandlers({
    keydown(event) {
      const direction = historyKey(event)
      if (direction) undoOrRedo(direction)
      return !!direction
    },
    beforeinput({ inputType }) {
      if (!inputType.startsWith('history')) return false
      undoOrRedo(inputType === 'historyUndo' ? 'undo' : 'redo')
      return true
    },
  })
}

/** The source editor's look and keys. */
export function standardSetup(host: Host): Extension {
  return [
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    drawSelection(),
    dropCursor(),
    EditorView.scrollMargins.of(({ scrollDOM }) => caretClearance(scrollDOM)),
    EditorView.lineWrapping,
    // CodeMirror adds a style element, which a host's Content-Security-Policy may allow by a nonce alone.
    EditorView.cspNonce.of(document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce ?? ''),
    EditorView.exceptionSink.of(host.report),
    EditorState.allowMultipleSelections.of(true),
    search({ top: true }),
    badExpressionMessage(host),
    colours,
    lineDirections,
    folding(host),
    completion(host),
    keymap.of([
      { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      ...searchKeymap,
      ...defaultKeymap,
      indentWithTab,
    ]),
  ]
}
