import { Component, Repeat2 } from 'lucide'
import { type ComponentType, memo, type ReactNode, useCallback, useLayoutEffect } from 'react'
import type { Props } from '../../parser/props.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { Boundary } from '../../ui/boundary.tsx'
import { element, fill, setAttribute, uneditable } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { enterOnPress, settingsButton } from '../view-helpers/controls.ts'
import { type ComponentViewProps, descriptionOf } from './description.ts'
import { createPropList } from './prop-list.ts'
import { contentElement } from './view-parts.ts'

interface HostedProps {
  view: ViewHandle
  /** The element that the host's view is rendered in. */
  holder: HTMLElement
  contentDOM: HTMLElement | undefined
  HostView: ComponentType<ComponentViewProps>
  props: Props
}

function HostViewWithContent({ view, holder, contentDOM, HostView, props }: HostedProps): ReactNode {
  // Moves the content into the slot of the host's view, or back when there is no slot.
  const placeContent = useCallback(
    (slot: HTMLElement | null) => {
      const { editorView } = view.context
      if (!contentDOM || contentDOM.parentNode === (slot ?? view.dom)) return
      const hadFocus = !editorView.isDestroyed && editorView.hasFocus() && view.dom.hasAttribute('data-in-use')
      ;(slot ?? view.dom).append(contentDOM)
      setAttribute(holder, 'contenteditable', !slot && 'false')
      // Moving the content has taken the browser's caret out of it.
      if (hadFocus) editorView.focus()
    },
    [view, holder, contentDOM],
  )

  // Keeps the caret out of what the host has drawn round the content, where typing would be lost.
  useLayoutEffect(() => {
    view.dom.setAttribute('data-look', 'hosted')
    if (!contentDOM || !holder.contains(contentDOM)) return holder.setAttribute('contenteditable', 'false')
    for (let inner: Element = contentDOM; inner !== holder; inner = inner.parentElement!) {
      for (const sibling of inner.parentElement!.children) {
        if (sibling !== inner && !sibling.hasAttribute('contenteditable'))
          sibling.setAttribute('contenteditable', 'false')
      }
    }
  })

  const Slot = view.node.isInline ? 'span' : 'div'
  return <HostView props={props}>{contentDOM && <Slot ref={placeContent} />}</HostView>
}

/** The host's view of a component. If it throws, the plain frame is shown until the props change. */
const Hosted = memo(function Hosted(hosted: HostedProps) {
  const onError = (error: unknown) => {
    hosted.view.dom.removeAttribute('data-look')
    hosted.view.context.report(error)
  }
  return (
    <Boundary retryOn={hosted.props} onError={onError}>
      <HostViewWithContent {...hosted} />
    </Boundary>
  )
})

/** Any other component, as a block or in a sentence: the host's view of it, reusable content, or a card of its props. */
export function createCustom(view: ViewHandle): ViewParts {
  const { context } = view
  const { attrs, isInline } = view.node
  const labels = labelsOf(context)
  const contentDOM = contentElement(view)

  const description = descriptionOf(attrs.name, context)
  const isReusable = description?.content !== undefined && !description.view
  const tag = isInline ? 'span' : 'div'
  const note = isReusable && element('span', 'rme-component-note', labels.reusableName)
  const propList = !context.readOnly && !isReusable ? createPropList(view) : undefined
  const button = settingsButton(view, { icon: isReusable ? Repeat2 : Component, text: view.name, className: '' })
  const head = uneditable(tag, 'rme-component-head', button, note)
  const holder = description?.view && element(tag, 'rme-host-view')
  const dom = element(tag, 'rme-component', !context.readOnly && head, propList?.dom, holder, contentDOM)
  dom.dataset.component = attrs.name
  dom.toggleAttribute('data-inline', isInline)
  dom.toggleAttribute('data-empty', !contentDOM)
  enterOnPress(view, contentDOM ? head : dom)
  if (contentDOM && propList) enterOnPress(view, propList.dom)

  if (holder) {
    dom.dataset.look = 'hosted'
    view.portal(holder, () => {
      const HostView = descriptionOf(attrs.name, context)?.view
      return HostView && <Hosted {...{ view, holder, contentDOM, HostView }} props={view.node.attrs.props} />
    })
  } else if (isReusable) {
    context.afterDrawing(() => {
      if (view.getPos() === undefined) return
      const content = uneditable(tag, 'rme-reusable')
      const isShown = view.showDocument(content, context.read(description.content ?? ''), description.name)
      if (!isShown) fill(content, element('i', '', labels.reusableLoop))
      dom.dataset.look = 'reusable'
      dom.insertBefore(content, contentDOM ?? null)
    })
  }

  return {
    dom,
    contentDOM,
    draw: propList?.draw,
    // A tab's own heading is hidden, so its form stands beside its place in the strip.
    anchor: () => (dom.matches('[role=tabpanel]') && view.parent?.anchor) || button,
  }
}
