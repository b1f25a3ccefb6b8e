import { Deferred } from '../../util/deferred.ts'

/** The character of each of GitHub's emoji names. `<ReadmeEditor/>` loads them, and every other entry provides them. */
export const emojiNames = new Deferred(async () => (await import('./characters.ts')).nameToEmoji)

const PICTURE = /^(?:fa-[\w-]+|owlbert(?:-books|-mask|-reading|-thinking)?)$/

/** The character of a GitHub emoji name. Icons and ReadMe's own pictures have none. */
export function emojiCharacter(name: string): string | undefined {
  const characters = emojiNames.need() ?? {}
  return Object.hasOwn(characters, name) ? characters[name] : undefined
}

/**
 * Whether `:name:` is an emoji, a Font Awesome icon or one of ReadMe's pictures. Until the names have arrived any name
 * counts, so that an emoji in a document is saved as one.
 */
export function isEmojiName(name: string): boolean {
  return PICTURE.test(name) || (emojiNames.need() ? !!emojiCharacter(name) : /^[\w+-]{1,80}$/.test(name))
}
