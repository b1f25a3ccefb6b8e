import { directive } from 'micromark-extension-directive'
import { codes } from 'micromark-util-symbol'
import type { Construct, Extension, ParseContext, State } from 'micromark-util-types'
import { afterItsPrevious, follows, peek } from '../shared/matched.ts'

/** Each level of containers has its content tokenized once more. A fence that lies deeper is text. */
const DEEPEST = 8

const stock = directive()
const [container, leaf] = stock.flow![codes.colon] as Construct[]
const text = afterItsPrevious(stock.text![codes.colon] as Construct)

/** A name starts with a letter, and inside a word it needs a label or attributes. So `12:30` and `key:value` are text. */
const wordlyText: Construct = {
  ...text,
  tokenize(effects, ok, nok) {
    const wanted = follows(this, /[\p{L}\p{N}\p{M}/]/u) ? /^:\p{L}.*[[{]$/u : /^:\p{L}/u
    const reach = { opener: ':', body: /[\p{L}\p{N}\p{M}_-]$/u, after: 1 }
    return peek(effects, reach, (ahead) => (wanted.test(ahead) ? text.tokenize.call(this, effects, ok, nok) : nok))
  },
}

/** For each line that is inside containers, how many there are. */
const depths = new WeakMap<ParseContext, number[]>()

const shallowContainer: Construct = {
  ...container,
  tokenize(effects, ok, nok) {
    const lines = depths.get(this.parser) ?? []
    depths.set(this.parser, lines)
    const first = this.now().line
    const depth = lines[first] ?? 0
    if (depth >= DEEPEST) return nok
    const end: State = (code) => {
      for (let line = first + 1; line <= this.now().line; line++) lines[line] = depth + 1
      return ok(code)
    }
    return container.tokenize.call(this, effects, end, nok)
  },
}

/** The constructs of micromark-extension-directive, less what is more likely prose. */
export const directiveConstructs: Extension = {
  text: { [codes.colon]: wordlyText },
  flow: { [codes.colon]: [shallowContainer, leaf] },
}
