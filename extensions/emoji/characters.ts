// A module of its own, so that a dynamic import brings this table and not gemoji's full list, which is five times the size.
export { nameToEmoji } from 'gemoji'
