import type { Editor } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { NodeView } from '@tiptap/pm/view'
import { hostOf } from '../host.ts'
import { syntaxViewsOf } from './syntaxes.ts'

/** All that the views show of the host's props, as a string to compare. */
function shownProps(editor: Editor): string {
  const host = hostOf(editor)
  const { props, labels } = host
  const data = syntaxViewsOf(editor).map(({ redrawOn }) =>
    typeof redrawOn === 'function' ? host.guard(() => redrawOn(props)) : redrawOn,
  )
  // A function written inline is new on each render, so only its presence counts.
  const shown = [!!props.readOnly, props.resolveImageUrl, labels, data]
  return JSON.stringify(shown, (_, value) => typeof value === 'function' || value)
}

const shownIn = new WeakMap<Editor, string>()

/** Takes the views as being up to date with the host's props. */
export const markDrawn = (editor: Editor): void => void shownIn.set(editor, shownProps(editor))

/** Makes every view anew. ProseMirror does that when it is given a node view that it has not seen. */
export function redraw(editor: Editor): void {
  markDrawn(editor)
  editor.view.setProps({ nodeViews: { ...editor.view.props.nodeViews, redraw: () => ({}) as NodeView } })
}

/** Makes every view anew when the host changes what they show, which is rare. So no view has to listen. */
export function followHost(editor: Editor): Plugin {
  markDrawn(editor)
  const follow = () => shownIn.get(editor) !== shownProps(editor) && redraw(editor)
  return new Plugin({ view: () => ({ destroy: hostOf(editor).subscribe(follow) }) })
}
