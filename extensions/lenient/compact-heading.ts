import { headingAtx } from 'micromark-core-commonmark'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import { codes } from 'micromark-util-symbol'
import type { Code, Construct, State } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'
import { matchAt } from '../../parser/lines.ts'

const OPENING = /#{1,6}(?=[^#\s])/y

function typeOf(code: Code): 'atxHeadingSequence' | 'whitespace' | 'atxHeadingText' {
  if (code === codes.numberSign) return 'atxHeadingSequence'
  return markdownSpace(code) ? 'whitespace' : 'atxHeadingText'
}

/** `#Heading`, with no space, at the very start of a line of the file. It makes the tokens of an ordinary heading. */
export function compactHeading({ input, source }: Window): Construct {
  return {
    name: 'compactHeading',
    resolve: headingAtx.resolve,
    tokenize(effects, ok, nok) {
      const { within } = input.scope
      const from = source.start(this.now().offset)
      const startsLine = this.now().column === 1 && within !== 'json' && (from > 0 || within !== 'element')
      if (!startsLine || !matchAt(OPENING, input.text, from)) return nok
      let run: ReturnType<typeof typeOf> | undefined

      const inside: State = (code) => {
        const type = code === null || markdownLineEnding(code) ? undefined : typeOf(code)
        if (type !== run) {
          if (run) effects.exit(run)
          if (type) effects.enter(type)
          run = type
        }
        if (!type) {
          effects.exit('atxHeading')
          return ok(code)
        }
        effects.consume(code)
        return inside
      }

      return (code) => {
        effects.enter('atxHeading')
        return inside(code)
      }
    },
  }
}
