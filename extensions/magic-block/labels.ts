/** This feature's strings. */
export const magicBlockLabels = {
  legacyBadge: 'Legacy',
  legacyHint: 'This block is written in an older syntax.',
  legacyConvert: 'Convert',
  legacyConvertHint: 'Convert to today’s syntax',
  legacyConvertUnpins: 'Convert to today’s syntax, which cannot pin it',
  legacyPinned: 'Pinned',
  legacyPinnedHint: 'Readers see this block in the side column.',
}
