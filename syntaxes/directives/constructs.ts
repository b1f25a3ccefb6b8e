import { directive } from 'micromark-extension-directive'
import { codes } from 'micromark-util-symbol'
import type { Construct, Extension } from 'micromark-util-types'
import { withPreviousCheck, follows, peek } from '../shared/matched.ts'
import { withDepthLimit } from './depth.ts'
import { withBareTitle } from './title.ts'

const stock = directive()
const [container, leaf] = stock.flow![codes.colon] as Construct[]
const text = withPreviousCheck(stock.text![codes.colon] as Construct)

/** A name starts with a letter, and inside a word it needs a label or attributes. So `12:30` and `key:value` are text. */
const textDirective: Construct = {
  ...text,
  tokenize(effects, ok, nok) {
    const wanted = follows(this, /[\p{L}\p{N}\p{M}/]/u) ? /^:\p{L}.*[[{]$/u : /^:\p{L}/u
    const reach = { opener: ':', body: /[\p{L}\p{N}\p{M}_-]$/u, after: 1 }
    return peek(effects, reach, (ahead) => (wanted.test(ahead) ? text.tokenize.call(this, effects, ok, nok) : nok))
  },
}

/** The constructs of micromark-extension-directive, changed to skip likely prose and to accept Docusaurus's titles. */
export const directiveConstructs: Extension = {
  text: { [codes.colon]: textDirective },
  flow: { [codes.colon]: [withDepthLimit(withBareTitle(container)), leaf] },
}
