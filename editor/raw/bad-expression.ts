import { getSearchQuery, searchPanelOpen } from '@codemirror/search'
import type { Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Host } from '../host.ts'
import { problemWith } from '../menus/find/pattern.ts'

/** Says in the search panel what is wrong with a regular expression. CodeMirror only finds nothing. */
export function badExpressionMessage(host: Host): Extension {
  const message = Object.assign(document.createElement('p'), { className: 'rme-bad-expression', role: 'alert' })
  return EditorView.updateListener.of(({ state, view }) => {
    const { search, regexp, valid } = getSearchQuery(state)
    if (!searchPanelOpen(state) || !regexp || !search || valid) return message.remove()
    const text = host.labels.findBadExpression(problemWith({ text: search, regExp: true }) ?? '')
    if (message.textContent !== text) message.textContent = text
    if (!message.isConnected) view.dom.querySelector('.cm-search')?.append(message)
  })
}
