import { nameToEmoji } from 'gemoji'

/** The character of a GitHub emoji name. Icons and ReadMe's own pictures have none. */
export function emojiCharacter(name: string): string | undefined {
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined
}

/** Whether `:name:` is an emoji, a Font Awesome icon or one of ReadMe's pictures. */
export function isEmojiName(name: string): boolean {
  return !!emojiCharacter(name) || /^(?:fa-[\w-]+|owlbert(?:-books|-mask|-reading|-thinking)?)$/.test(name)
}
