// Prints the HTML of an editor with the props given as JSON, in plain Node.
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { ReadmeEditor } from '../../../editor/index.ts'

process.stdout.write(renderToString(createElement(ReadmeEditor, JSON.parse(process.argv[2]))))
