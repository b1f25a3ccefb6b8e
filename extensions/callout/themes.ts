const THEMES: Record<string, string[]> = {
  info: ['📘', 'ℹ\uFE0F'],
  okay: ['👍', '✅'],
  warn: ['🚧', '⚠', '⚠\uFE0F'],
  error: ['🛑', '‼\uFE0F', '⁉\uFE0F', '❗', '❗\uFE0F'],
}

const PICTOGRAPH = String.raw`\p{Extended_Pictographic}(?:\uFE0F|\p{Emoji_Modifier}|[\u{E0020}-\u{E007F}])*`
const LEADING_EMOJI = new RegExp(
  String.raw`^(?:\p{Regional_Indicator}{2}|[#*\d]\uFE0F?\u20E3|${PICTOGRAPH}(?:\u200D${PICTOGRAPH})*)`,
  'u',
)

/** The theme that a callout's icon implies. */
export function themeOfIcon(icon: string | null): string {
  return Object.keys(THEMES).find((theme) => THEMES[theme].includes(icon ?? '')) ?? 'default'
}

/** The emoji that a text starts with, if any. */
export function leadingEmoji(text: string): string | undefined {
  return LEADING_EMOJI.exec(text)?.[0]
}

const SYNONYMS = new Map(Object.entries({ warning: 'warn', ok: 'okay', success: 'okay', err: 'error' }))

/** The theme that ReadMe's style sheet gives a callout, which knows some under several names. */
export function shownTheme(theme: string): string {
  return SYNONYMS.get(theme) ?? (['info', 'okay', 'warn', 'error'].includes(theme) ? theme : 'default')
}
