import clojure from 'highlight.js/lib/languages/clojure'
import dart from 'highlight.js/lib/languages/dart'
import dockerfile from 'highlight.js/lib/languages/dockerfile'
import elixir from 'highlight.js/lib/languages/elixir'
import erlang from 'highlight.js/lib/languages/erlang'
import groovy from 'highlight.js/lib/languages/groovy'
import haskell from 'highlight.js/lib/languages/haskell'
import http from 'highlight.js/lib/languages/http'
import nginx from 'highlight.js/lib/languages/nginx'
import powershell from 'highlight.js/lib/languages/powershell'
import protobuf from 'highlight.js/lib/languages/protobuf'
import scala from 'highlight.js/lib/languages/scala'
import { common, createLowlight } from 'lowlight'
import { languageOf } from './languages.ts'

const more = { clojure, dart, dockerfile, elixir, erlang, groovy, haskell, http, nginx, powershell, protobuf, scala }
// To ReadMe, `shell` is a script. To highlight.js it is a session with prompts.
const lowlight = createLowlight({ ...common, ...more, shell: common.bash })
lowlight.registerAlias({ bash: 'curl', javascript: 'node', json: ['jsonc', 'json5'], markdown: 'mdx' })

/** A run of code with one meaning, by offsets in its text. */
export interface Token {
  from: number
  to: number
  scope: string
}

type Tree = ReturnType<typeof lowlight.highlight>

/** The runs of some code that have a colour. A language with no grammar has none. */
export function tokensOf(code: string, language: string): Token[] {
  const grammar = languageOf(language)?.id ?? language.toLowerCase()
  if (!lowlight.registered(grammar)) return []
  const tokens: Token[] = []
  let offset = 0
  const visit = (nodes: Tree['children'], scope?: string) => {
    for (const node of nodes) {
      if (node.type === 'element') visit(node.children, (node.properties.className as string[])[0])
      else if (node.type === 'text') {
        if (scope) tokens.push({ from: offset, to: offset + node.value.length, scope })
        offset += node.value.length
      }
    }
  }
  visit(lowlight.highlight(grammar, code).children)
  return tokens
}
