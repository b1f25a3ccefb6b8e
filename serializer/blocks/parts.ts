import { Fragment, type Node } from '@tiptap/pm/model'
import type { Written } from '../context.ts'

/** The output for one child of a container. */
export interface Part {
  /** The text between it and the previous child. For the first child, the container's opening markup. */
  gap: string
  written: Written
  /** Whether the child or its gap differs from the source. */
  isTouched: boolean
  /** The source of the unchanged children before it that have no part of their own. */
  skipped?: { text: string; count: number }
}

/** A container shorter than this is reparsed in full by the round-trip check. */
export const LONGEST_WHOLE_SAMPLE = 1500

/**
 * Joins a container's parts. Its sample has the first and last children, and the touched ones with their neighbours.
 */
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
