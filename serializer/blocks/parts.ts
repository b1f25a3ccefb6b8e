import { Fragment, type Node } from '@tiptap/pm/model'
import type { Written } from '../context.ts'

/** A child of a container, written. */
export interface Part {
  /** What stands between it and the child before, or for the first child the start of the container. */
  gap: string
  written: Written
  /** Whether it, or what comes before it, differs from the source. */
  isTouched: boolean
  /** The source of the unchanged children before it that have no part of their own. */
  skipped?: { text: string; count: number }
}

/** A container that is shorter than this is checked whole. */
export const LONGEST_WHOLE_SAMPLE = 1500

/** Puts a container together. Its sample has the first and last children, and the touched ones with their neighbours. */
export function joinParts(node: Node, parts: readonly Part[], tail: string): Written {
  let text = ''
  let count = 0
  for (const { skipped, gap, written } of parts) {
    text += (skipped?.text ?? '') + gap + written.text
    count += (skipped?.count ?? 0) + 1
  }
  text += tail
  return {
    text,
    sample() {
      if (text.length < LONGEST_WHOLE_SAMPLE || count !== node.childCount) return { text, node }
      const isKept = (part: Part, at: number): boolean =>
        at === 0 ||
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
