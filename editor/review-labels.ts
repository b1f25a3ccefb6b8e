const changes = (count: number): string => `${count} ${count === 1 ? 'change' : 'changes'}`

/** The strings of rendered changes and of proposals. */
export const reviewLabels = {
  reviewChange: 'Change',
  reviewProposals: 'Proposals',
  reviewProposalBy: (author: string): string => `Proposal by ${author}`,
  reviewProposalsCount: (count: number): string => `${count} ${count === 1 ? 'proposal' : 'proposals'}`,
  /** `spellings` counts the changes that no reader would see, such as another bullet. */
  reviewCount: (count: number, spellings: number): string =>
    count ? changes(count) : spellings ? `${changes(spellings)} to the Markdown’s spelling only` : 'No changes left',
  reviewSuggesting: (count: number): string => `Suggesting: ${count ? changes(count) : 'your edits go to a proposal'}`,
  reviewStreaming: 'is still writing…',
  reviewConflict: (proposed: string, now: string): string =>
    `No longer fits: ${proposed ? `“${proposed}”` : 'a removal'}, where the page now has ${now ? `“${now}”` : 'nothing'}`,
  reviewAccept: 'Accept',
  reviewReject: 'Reject',
  reviewAcceptAll: 'Accept all',
  reviewRejectAll: 'Reject all',
  reviewRevertSpelling: 'Revert spelling',
  reviewPlace: (index: number, count: number, change: string): string => `Change ${index} of ${count}. ${change}`,

  reviewQuote: (text: string): string => `“${text}”`,
  reviewSpace: 'a space',
  reviewAdded: (what: string): string => `Added ${what}`,
  reviewRemoved: (what: string): string => `Removed ${what}`,
  reviewReplaced: (old: string, what: string): string => `Replaced ${old} with ${what}`,
  reviewMoved: (what: string): string => `Moved ${what}`,
  reviewMovedHere: 'Moved here',
  reviewMovedAway: 'Moved from here',
  reviewColumn: (change: string): string => `Columns: ${change}`,
  reviewFormatted: 'Formatted',
  reviewTurned: (old: string, what: string): string => `${old} → ${what}`,
  reviewRearranged: (what: string): string => `${what} rearranged`,
  reviewValue: (name: string, old: string, value: string): string =>
    `${name} ${old || '(none)'} → ${value || '(none)'}`,
}
