import { type AnyExtension, InputRule, PasteRule } from '@tiptap/core'
import type { Plugin } from '@tiptap/pm/state'
import { guard, type Report } from '../util/guard.ts'
import { wrapFields } from './wrap-fields.ts'

type Handler = (...values: unknown[]) => unknown

/** What a handler answers when it has thrown, where `undefined` would not mean "carry on without me". */
function fallback(name: string, values: unknown[]): unknown {
  if (name.startsWith('transform')) return values[0]
  if (name === 'apply') return values[1]
  if (name === 'filterTransaction') return true
  // A rule's handler returns null to have its half-made transaction dropped.
  if (name === 'handler' || name === 'find') return null
}

/** A copy of an object in which the methods of some names, or else all, report what they throw. */
function guardMethods<T extends object>(object: T, report: Report, names = Object.keys(object)): T {
  const copy: Record<string, unknown> = { ...object } as Record<string, unknown>
  for (const name of names) {
    const method = (object as Record<string, unknown>)[name]
    if (typeof method !== 'function') continue
    copy[name] = function (this: unknown, ...values: unknown[]) {
      const result = guard(report, () => ({ value: (method as Handler).apply(this, values) }))
      return result ? result.value : fallback(name, values)
    }
  }
  return copy as T
}

/** A plugin with the same key and state. The original is not changed, since the host may use it in another editor. */
function guardPlugin(plugin: Plugin, report: Report): Plugin {
  const props = guardMethods(plugin.props, report)
  props.handleDOMEvents &&= guardMethods(props.handleDOMEvents, report)
  const spec = guardMethods(plugin.spec, report, ['appendTransaction', 'filterTransaction'])
  spec.state &&= guardMethods(spec.state, report, ['apply'])
  return Object.assign(Object.create(plugin), { props, spec })
}

/**
 * An extension, or a kit of them, whose key handlers, input and paste rules and plugins report what they throw. The key or
 * the paste then goes on to the next handler, so it is not lost.
 */
export function guardHandlers(extension: AnyExtension, report: Report): AnyExtension {
  return wrapFields(extension, {
    addExtensions: (children: AnyExtension[]) => children.map((child) => guardHandlers(child, report)),
    addKeyboardShortcuts: (keys: object) => guardMethods(keys, report),
    addInputRules: (rules: InputRule[]) => rules.map((rule) => new InputRule(guardMethods(rule, report))),
    addPasteRules: (rules: PasteRule[]) => rules.map((rule) => new PasteRule(guardMethods(rule, report))),
    addProseMirrorPlugins: (plugins: Plugin[]) => plugins.map((plugin) => guardPlugin(plugin, report)),
  })
}
