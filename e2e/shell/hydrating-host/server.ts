// Prints the HTML of the page whose props are on the standard input as JSON, in plain Node: from `toHtml` and from React.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { toHtml } from '../../../html/index.ts'
import * as syntaxes from '../../../syntaxes/index.ts'

const given = JSON.parse(readFileSync(0, 'utf8'))
const props = { ...given, syntaxes: given.syntaxes?.map((name) => syntaxes[name]()) }
const plain = toHtml(props.defaultValue, props)
const hadReact = Object.keys(createRequire(import.meta.url).cache).some((file) => /node_modules.react/.test(file))

const { createElement } = await import('react')
const { renderToString } = await import('react-dom/server')
const { ReadmeEditor } = await import('../../../editor/index.ts')
process.stdout.write(JSON.stringify({ plain, hadReact, react: renderToString(createElement(ReadmeEditor, props)) }))
