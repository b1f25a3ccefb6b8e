import { type Editor, Extension } from '@tiptap/core'
import { useSyncExternalStore } from 'react'
import { guard, toError } from '../util/guard.ts'
import { Listeners } from '../util/listeners.ts'
import { type Labels, labelsWith } from './labels.ts'
import type { ReadmeEditorProps } from './props.ts'

/** The latest props of `<ReadmeEditor/>`, for code outside React's tree. */
export interface Host {
  readonly props: ReadmeEditorProps
  readonly labels: Labels
  /** Calls the listener when a prop other than `value` really changes, until the returned function is called. */
  subscribe(listener: () => void): () => void
  /** Gives an error to the host's `onError`. It never throws. */
  report(error: unknown): void
  /** Runs the host's code, and reports what it throws or what its promise rejects with. */
  guard<Result>(action: () => Result): Result | undefined
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype)

/** Compares props by content. A function written inline is new on each render, so any two count as the same. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]))
}

function settingsOf(props: ReadmeEditorProps) {
  const { value: _value, defaultValue: _default, syntaxes = [], extensions: _extensions, ...settings } = props
  return [settings, syntaxes.map(({ redrawOn }) => redrawOn)]
}

/** The host as `<ReadmeEditor/>` holds it, which alone may update it. */
export class LiveHost implements Host {
  props: ReadmeEditorProps
  labels: Labels
  /** Goes up each time that the listeners are called. */
  version = 0
  #listeners = new Listeners((error) => this.report(error))
  subscribe = this.#listeners.subscribe

  constructor(props: ReadmeEditorProps) {
    this.props = props
    this.labels = labelsWith(props.labels, this.report)
  }

  update(props: ReadmeEditorProps): void {
    const before = this.props
    this.props = props
    if (props.labels !== before.labels) this.labels = labelsWith(props.labels, this.report)
    if (isSame(settingsOf(before), settingsOf(props))) return
    this.version++
    this.#listeners.notify()
  }

  report = (cause: unknown): void => {
    const error = toError(cause)
    try {
      const { onError = console.error } = this.props
      onError(error)
    } catch (second) {
      console.error(error, second)
    }
  }

  guard<Result>(action: () => Result): Result | undefined {
    return guard(this.report, action)
  }
}

const hosts = new WeakMap<Editor, LiveHost>()

/** Ties an editor to its host, before its plugins and views are made. */
export function hostExtension(host: LiveHost): Extension {
  return Extension.create({
    name: 'readmeHost',
    onBeforeCreate() {
      hosts.set(this.editor, host)
    },
  })
}

function liveHostOf(editor: Editor): LiveHost {
  let host = hosts.get(editor)
  if (!host) hosts.set(editor, (host = new LiveHost({})))
  return host
}

/** The host of an editor. One that was made outside `<ReadmeEditor/>` has a host with no props. */
export function hostOf(editor: Editor): Host {
  return liveHostOf(editor)
}

/** The host of an editor, for a component that renders again when the props change. */
export function useHost(editor: Editor): Host {
  const host = liveHostOf(editor)
  const version = () => host.version
  useSyncExternalStore(host.subscribe, version, version)
  return host
}
