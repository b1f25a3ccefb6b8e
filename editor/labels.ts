import { featureLabels } from '../extensions/labels.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import { guard } from '../util/guard.ts'
import { menuLabels } from './menu-labels.ts'
import { reviewLabels } from './review-labels.ts'
import type { ThreadLabels } from './thread-labels.ts'

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

const shellLabels = {
  richEditor: 'Page content',
  rawEditor: 'Markdown source',
  pageLoading: 'Loading the page',
  viewsNotLoaded:
    'A part of the editor could not be loaded, so some content looks plain. Nothing is lost, and the page can still be saved.',

  modeSwitch: 'Mode',
  modeRich: 'Rich',
  modeRaw: 'Raw',
  modeSplit: 'Split',

  sharedWaiting: 'Waiting for the shared page…',
  sharedRefused: (reason: string) => `This page cannot be edited from here. ${reason}`,

  rawLoading: 'Loading the source editor…',
  rawNotLoaded: 'The source editor could not be loaded. Nothing is lost, and the page can still be saved.',
  rawBehind: 'The last edits cannot be written as Markdown. Undo them, or remove what they added, to see the source.',
  rawOnly: (reason: string) => `This page can only be edited as source, and none of it is lost. ${reason}`,
  rawNext: 'Next',
  rawPrevious: 'Previous',
  rawSelectAll: 'Select all',
  rawRegExp: 'Regular expression',
  rawWholeWord: 'Whole word',
  rawGoToLine: 'Go to line',
  rawGo: 'Go',
  rawFold: 'Fold',
  rawUnfold: 'Unfold',
  rawFolded: 'Folded text',
  rawCompletions: 'Suggestions',
  rawControlCharacter: 'Invisible character',
  // Screen readers are told these. CodeMirror joins them with line numbers, and puts a number in place of `$`.
  rawFoldedLines: 'Folded lines',
  rawUnfoldedLines: 'Unfolded lines',
  rawToLine: 'to',
  rawCurrentMatch: 'Current match',
  rawOnLine: 'on line',
  rawReplacedOne: 'Replaced the match on line $',
  rawReplacedAll: 'Replaced $ matches',
  rawSelectionDeleted: 'Selection deleted',

  changes: 'Changes',
  changesCount: (count: number) => (count ? counted(count, 'unsaved change') : 'No unsaved changes'),
  changesNext: 'Next change',
  changesPrevious: 'Previous change',
  changesRevert: 'Revert',
  changesClose: 'Close changes',
  changesUnchangedLines: '$ unchanged lines',
  changesMoreLines: '$ more lines',

  problems: 'Problems',
  problemsCount: (errors: number, warnings: number) =>
    [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean).join(', ') ||
    'No problems',
  problemsNone: 'Nothing on this page is known to break when it is published.',
  notChecked: 'This page could not be checked.',
  problemsMore: (count: number) => `Show ${count} more`,
  problemsFixAll: 'Fix all',
  problemsClose: 'Close problems',
  problemError: 'Error',
  problemWarning: 'Warning',
  problemLine: (line: number) => `Line ${line}`,
  /** The message of a diagnostic. Choose by its `code`, and fall back on its `message`. */
  problemMessage: (diagnostic: Diagnostic) => diagnostic.message,
  /** The name of a diagnostic's fix. */
  problemFix: (diagnostic: Diagnostic) => diagnostic.fix?.label ?? '',
}

/** The strings round the optional syntaxes. */
const syntaxLabels = {
  syntaxGroup: 'Syntaxes',
  syntaxSuggestions: 'Suggestions',
  syntaxCannotHold: 'Markdown cannot hold this here.',
  linkNoAddress: 'No address',
  /** The words of a syntax's own entries, views and forms, given in English. */
  syntaxWords: (words: string): string => words,
}

const defaultLabels = { ...shellLabels, ...featureLabels, ...menuLabels, ...reviewLabels, ...syntaxLabels }

/** Every string that the editor shows, by name. One that has a variable part is a function. */
export type Labels = typeof defaultLabels & ThreadLabels

type Label = string | ((...parts: never[]) => string)

/**
 * The default labels, with the host's in their place. Where the host's function throws, the default stands in. Code that
 * is loaded on first use has strings that `host.labels` lacks, and passes them as `defaults`.
 */
export function labelsWith(
  replacements: Partial<Labels> | undefined,
  report: (error: unknown) => void,
  defaults: Partial<Labels> = defaultLabels,
): Labels {
  const labels: Record<string, Label> = { ...defaults }
  for (const [name, given] of Object.entries<Label | undefined>(replacements ?? {})) {
    const standard = labels[name]
    if (given === undefined) continue
    if (typeof standard !== 'function') labels[name] = given
    else {
      labels[name] = (...parts) =>
        guard(report, () => (typeof given === 'function' ? given(...parts) : given)) ?? standard(...parts)
    }
  }
  return labels as Labels
}
