import { Fragment, type Node } from '@tiptap/pm/model'
import type { Written } from '../context.ts'

/** A child of a container, written. */
export interface Part {
  /** What stands between it and the child before, or for the first child the start of the container. */
  gap: string
  written: Written
  /** Whether it, or what comes before it, differs from the source. */
  isTouched: boolean
}

/** A container that is shorter than this is checked whole. */
export const LONGEST_WHOLE_SAMPLE = 1500

/** Puts a container together. Its sample has the first and last children, and the touched ones with their neighbours. */
export function joinParts(node: Node, parts: readonly Part[], tail: string): Written {
  let text = ''
  for (const part of parts) text += part.gap + part.written.text
  text += tail
  return {
    text,
    sample() {
      if (text.length < LONGEST_WHOLE_SAMPLE || parts.length !== node.childCount) return { text, node }
      const isKept = (part: Part, at: number): boolean =>
        at < 2 ||
        at === parts.length - 1 ||
        part.isTouched ||
        parts[at - 1].isTouched ||
        parts[at + 1].isTouched ||
        /[^\s>]/.test(part.gap)
      const samples = parts.filter(isKept).map((part) => ({ gap: part.gap, ...part.written.sample() }))
      return {
        text: samples.map((sample) => sample.gap + sample.text).join('') + tail,
        node: node.copy(Fragment.fromArray(samples.map((sample) => sample.node))),
      }
    },
  }
}
