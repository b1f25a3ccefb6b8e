import type { Construct, State } from 'micromark-util-types'
import { consume, LINE, peek } from '../shared/matched.ts'
import { THEMES } from './themes.ts'

const TITLED = new RegExp(`^(:{3,}(?:${[...THEMES.keys()].join('|')}) )( *)([^ ](?:[^]*[^ ])?)( *)$`)

/**
 * Has a container read Docusaurus's `:::note Title` as `:::note[Title]`. The container is given the line up to its first
 * space, and then its end, so the label comes to stand inside what it takes for trailing whitespace.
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
