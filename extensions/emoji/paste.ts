import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all } from '../editing/pasted-html.ts'
import { nameToEmoji } from './characters.ts'

const EMOJI =
  /^(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|[\d#*]\uFE0F?\u20E3)[\p{Extended_Pictographic}\p{Emoji_Component}]*$/u

function emojiOf(image: HTMLElement): string | undefined {
  const alt = image.getAttribute('alt')?.trim() ?? ''
  if (EMOJI.test(alt)) return Number(image.getAttribute('width')) > 72 ? undefined : alt
  // Slack and GitHub put the shortcode in `alt`.
  const name = /^:([\w+-]+):$/.exec(alt)?.[1]
  return name && /emoji/i.test(image.outerHTML)
    ? Object.hasOwn(nameToEmoji, name)
      ? nameToEmoji[name]
      : alt
    : undefined
}

/** Chat apps show emoji as pictures. They are pasted as their characters. */
export const pastedEmoji: PastedHtmlRules = {
  beforeLayout(body) {
    for (const image of all(body, 'img[alt]')) {
      const emoji = emojiOf(image)
      if (emoji) image.replaceWith(emoji)
    }
  },
}
