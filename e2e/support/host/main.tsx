// A bare host of <ReadmeEditor/>. Tests drive it through `window.host`.
import './no-tracing.ts'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { decisions } from '../../../examples/decision.ts'
import { pendingTimers } from './timers.ts'
import * as tiptap from '@tiptap/core'
import * as tiptapReact from '@tiptap/react'
import * as React from 'react'
import * as readmeEditor from 'readme-editor'
import 'readme-editor/style.css'
import * as syntaxes from 'readme-editor/syntaxes'

const RECORDED = ['onChange', 'onSave', 'onError', 'onModeChange', 'onDiagnostics', 'onProposalsChange']
const CONTROLS = { onChange: 'value', onModeChange: 'mode', onProposalsChange: 'proposals' }

const ref = React.createRef()
const echoes = []
let root, props, options, calls

/** A callback that records its call, feeds a controlled prop back as a host would, and calls the test's own. */
function listen(name) {
  return (...values) => {
    calls[name].push(values.map((value) => (value instanceof Error ? { message: value.message } : value)))
    const controlled = CONTROLS[name]
    if (props[controlled] !== undefined && options.echo !== false) {
      const echo = () => render({ [controlled]: values[0] })
      if (options.echo) echoes.push(setTimeout(echo, options.echo))
      else echo()
    }
    return props[name]?.(...values)
  }
}

function render(changed) {
  props = { ...props, ...changed }
  // The callbacks are new on each render, like ones written inline.
  const listeners = Object.fromEntries(RECORDED.map((name) => [name, listen(name)]))
  const editor = <readmeEditor.ReadmeEditor {...props} {...listeners} ref={ref} />
  const Around = options?.around ?? React.Fragment
  root.render(
    <React.StrictMode>
      <Around>{editor}</Around>
    </React.StrictMode>,
  )
}

const host = {
  pendingTimers,
  /** Loads the libraries that hosts are built with, as `Dialog` and `hookForm`. */
  loadLibraries: async () => void Object.assign(window, await import('./libraries.ts')),
  get ref() {
    return ref.current
  },
  get calls() {
    return calls
  },
  mount(firstProps, mountOptions) {
    host.unmount()
    root = createRoot(mountOptions?.parent ?? document.getElementById('root'))
    props = {}
    options = mountOptions
    calls = Object.fromEntries(RECORDED.map((name) => [name, []]))
    host.setProps(firstProps)
  },
  setProps: (changed) => flushSync(() => render(changed)),
  unmount() {
    echoes.splice(0).forEach(clearTimeout)
    root?.unmount()
  },
  /** Makes the page as it was when it loaded, for the next test. */
  reset() {
    host.unmount()
    for (const name of Object.keys(window)) if (!globals.has(name)) delete window[name]
    document.getElementById('outside').value = ''
    document.activeElement.blur()
    getSelection().removeAllRanges()
    scrollTo(0, 0)
  },
}

Object.assign(window, { host, React, h: React.createElement, tiptap, tiptapReact, readmeEditor, syntaxes, decisions })
const globals = new Set(Object.keys(window))
