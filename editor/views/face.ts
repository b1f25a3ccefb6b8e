import type { Node } from '@tiptap/pm/model'
import { enterOnPress, openOnDoubleClick, settingsButton } from '../../extensions/view-helpers/controls.ts'
import type { ViewParts } from '../../schema/view.ts'
import { element, isShown, uneditable } from '../../ui/dom.ts'
import { whenNear } from '../../ui/observe.ts'
import type { View } from './view.ts'

/** Documents that show one another several times each would multiply without a limit. */
const MAX_DEPTH = 4

/** The `create` of a view that has only `draw`: an element that `draw` fills, and then the node's editable content. */
export function createFace(view: View): ViewParts {
  const { context } = view
  const { readOnly, say, imageUrl, linkUrl, read } = context
  const { isInline, isLeaf, type } = view.node
  const tag = isInline ? 'span' : 'div'
  const contentDOM = isLeaf ? undefined : element(tag, 'rme-body')
  const settings = view.hasForm && !isInline && !readOnly && settingsButton(view)
  let currentFace = uneditable(tag)
  const dom = element(tag, 'rme-syntax', currentFace, settings, contentDOM)
  const cleanUps: (() => void)[] = []
  if (type.spec.code && contentDOM) contentDOM.spellcheck = false
  view.onDestroy(replaceFace)

  function replaceFace(): void {
    for (const cleanUp of cleanUps.splice(0)) cleanUp()
    currentFace.replaceWith((currentFace = uneditable(tag, 'rme-syntax-face')))
  }

  function draw(): void {
    replaceFace()
    const { node } = view
    const face = currentFace
    delete dom.dataset.failed
    if (contentDOM) enterOnPress(view, face)
    if (!type.spec.code) openOnDoubleClick(view, face)

    function show(doc: Node, name: string): HTMLElement | undefined {
      if (context.within.includes(name)) return
      const holder = element('div', 'rme-syntax-document')
      holder.dataset.ownEvents = ''
      if (face !== currentFace || context.within.length >= MAX_DEPTH) return holder
      cleanUps.push(
        whenNear(holder, () => context.host.guard(() => cleanUps.push(view.mountDocument(holder, doc, name)))),
      )
      return holder
    }

    function fail(error: unknown): void {
      // With this attribute, the style sheet hides none of the content.
      dom.dataset.failed = ''
      if (isLeaf && !face.firstChild) face.append(type.spec.toText?.({ node }) || view.name)
      context.report(error)
    }

    try {
      view.spec.draw?.(node, { dom, face, readOnly, say, imageUrl, linkUrl, read, show })?.catch(fail)
    } catch (error) {
      face.replaceChildren()
      fail(error)
    }
  }

  /** The button with which the face has folded the content away, if it has. */
  const unfoldButton = () => currentFace.querySelector<HTMLElement>('[aria-expanded="false"]')

  return {
    dom,
    contentDOM,
    draw,
    anchor: () => settings || dom,
    needsDraw: (before) => !before.sameMarkup(view.node) || (!!type.spec.code && !before.content.eq(view.node.content)),
    hides(index) {
      const child = contentDOM?.children[index]
      return !!unfoldButton() && !!child && !isShown(child)
    },
    unhide: () => unfoldButton()?.click(),
  }
}
