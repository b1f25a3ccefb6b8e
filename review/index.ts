export { anchorAt, locate, type Anchor } from './anchor.ts'
export { applyChanges, type Change, diffMarkdown } from './diff.ts'
export { type Conflict, type Merged, mergeMarkdown } from './merge.ts'
