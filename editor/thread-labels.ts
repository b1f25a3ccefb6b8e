const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

/** The strings of comment threads. They are loaded with the code that shows them. */
export const threadLabels = {
  threads: 'Comments',
  threadsCount: (open: number): string => (open ? counted(open, 'open thread') : 'No open threads'),
  threadsNone: 'To comment, select some text and choose "Add comment".',
  threadsSelectFirst: 'First select the text that you want to comment on.',
  threadsPrevious: 'Previous thread',
  threadsNext: 'Next thread',
  threadsClose: 'Close comments',
  threadsGone: (count: number): string => `No longer on the page (${count})`,
  threadsResolved: (count: number): string => `Resolved (${count})`,

  threadAdd: 'Add comment',
  threadName: (quote: string): string => `Thread on "${quote}"`,
  threadGoTo: (quote: string): string => `Go to "${quote}"`,
  threadGone: 'This text is no longer on the page.',
  threadAnonymous: 'Anonymous',
  threadTime: (time: Date): string => time.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  threadField: 'Comment',
  threadSubmit: 'Comment',
  threadReply: 'Reply',
  threadCancel: 'Cancel',
  threadDiscard: 'Discard',
  threadResolve: 'Resolve',
  threadReopen: 'Reopen',

  // Screen readers are told these.
  threadAtCaret: (author: string, body: string): string => `Comment by ${author}: ${body}`,
  threadWasAdded: 'Comment added',
  threadWasResolved: 'Thread resolved',
  threadWasReopened: 'Thread reopened',
}

export type ThreadLabels = typeof threadLabels
