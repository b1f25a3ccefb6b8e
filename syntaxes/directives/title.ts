import type { Construct, State } from 'micromark-util-types'
import { consume, LINE, peek } from '../shared/matched.ts'
import { THEMES } from './themes.ts'

const TITLED = new RegExp(`^(:{3,}(?:${[...THEMES.keys()].join('|')}) )( *)([^ ](?:[^]*[^ ])?)( *)$`)

/**
 * Makes the container construct parse Docusaurus's `:::note Title` as `:::note[Title]`. The construct is fed only the
 * line up to its first space and then the line ending, so the label's tokens end up inside its trailing whitespace
 * token.
 */
export function withBareTitle(container: Construct): Construct {
  return {
    ...container,
    tokenize(effects, ok, nok) {
      return peek(effects, { opener: ':::', body: LINE }, (line) => {
        let state = container.tokenize.call(this, effects, ok, nok)
        const [, head, before, title, after] = TITLED.exec(line) ?? []
        if (!title) return state
        let left = head.length

        const inHead: State = (code) => {
          state = state(code)!
          return --left ? inHead : consume(effects, 'whitespace', before, labelStart)
        }
        const labelStart: State = (code) => {
          effects.enter('directiveContainerLabel')
          return consume(effects, 'directiveTitlePhrasing', title, labelEnd)(code)
        }
        const labelEnd: State = (code) => {
          effects.exit('directiveContainerLabel')
          return consume(effects, 'whitespace', after, state)(code)
        }
        return inHead
      })
    },
  }
}
