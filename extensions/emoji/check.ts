import { fix, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { isEmojiName } from './names.ts'

/** Text that ReadMe takes for an emoji. */
export const emojiRules: Rule[] = [
  onText(/:([\w+-]{1,80}):/g, ({ match, range, isEscaped }, context) => {
    const isSpelledOut = context.source(range()).text === match[0]
    if (isEscaped(0) || !isSpelledOut || !isEmojiName(match[1])) return
    const quickFix = fix('Show it as text', context.replace(range(0, 1), '\\:'))
    context.warn('accidental-emoji', range(), `ReadMe shows ${quoted(match[0])} as an emoji.`, quickFix)
  }),
]
