export { anchorAt, locate, type Anchor } from './anchor.ts'
