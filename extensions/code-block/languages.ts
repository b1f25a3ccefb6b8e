import type { Node } from '@tiptap/pm/model'
import { labelsOf } from '../labels.ts'

/** The languages that the picker offers: the word on the fence, its name, and other words that mean it. */
const TABLE = `text:Text:txt plaintext|bash:Bash|c:C|clojure:Clojure|cpp:C++:c++ cplusplus|csharp:C#:cs c#|css:CSS|curl:cURL
dart:Dart|diff:Diff|dockerfile:Dockerfile:docker|elixir:Elixir|erlang:Erlang|go:Go:golang|graphql:GraphQL:gql|groovy:Groovy
haskell:Haskell|html:HTML|http:HTTP|ini:INI|java:Java|javascript:JavaScript:js|json:JSON|jsx:JSX|kotlin:Kotlin:kt|less:Less
lua:Lua|makefile:Makefile|markdown:Markdown:md|mermaid:Mermaid|nginx:Nginx|node:Node|objectivec:Objective-C:objc|perl:Perl
php:PHP|powershell:PowerShell:ps1|protobuf:Protocol Buffers:proto|python:Python:py|r:R|ruby:Ruby:rb|rust:Rust:rs|scala:Scala
scss:SCSS|shell:Shell:sh zsh|sql:SQL|swift:Swift|toml:TOML|tsx:TSX|typescript:TypeScript:ts|xml:XML|yaml:YAML:yml`

/** A language of code. */
export interface Language {
  id: string
  name: string
  aliases: string[]
}

/** The languages that have a name here. Any other word may stand on a fence too. */
export const LANGUAGES: Language[] = TABLE.split(/[|\n]/).map((row) => {
  const [id, name, aliases] = row.split(':')
  return { id, name, aliases: aliases?.split(' ') ?? [] }
})

/** The language that a fence's word means. */
export function languageOf(word: string | null): Language | undefined {
  const wanted = word?.toLowerCase() ?? ''
  return LANGUAGES.find(({ id, aliases }) => id === wanted || aliases.includes(wanted))
}

/** Whether a node is code that is shown as a diagram. */
export function isDiagram(node: Node | null): boolean {
  return node?.attrs.language?.toLowerCase() === 'mermaid'
}

/** The name of a code block's language. */
export function languageName(code: Node, context: { labels: object }): string {
  const { language } = code.attrs
  const known = languageOf(language)
  return !language || known?.id === 'text' ? labelsOf(context).codePlain : (known?.name ?? language)
}
