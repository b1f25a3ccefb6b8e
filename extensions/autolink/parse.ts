import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import type { Extension } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'

/** What a text has to contain for each of the library's constructs to match in it. */
const SIGNS = Object.entries({ emailAutolink: /@/, protocolAutolink: /:\/\//, wwwAutolink: /www\./i })

const byUnused = new Map<string, Extension>()

/** The constructs that can match in a window. Each is tried at the start of words, which costs much in plain prose. */
export function autolinkConstructs({ source }: Window): Extension {
  const unused = SIGNS.filter(([, sign]) => !sign.test(source.text)).map(([name]) => name)
  let extension = byUnused.get(unused.join())
  if (!extension) {
    const entries = Object.entries(gfmAutolinkLiteral().text ?? {})
      .map(([code, all = []]) => [code, [all].flat().filter(({ name = '' }) => !unused.includes(name))] as const)
      .filter(([, constructs]) => constructs.length > 0)
    byUnused.set(unused.join(), (extension = { text: Object.fromEntries(entries) }))
  }
  return extension
}
