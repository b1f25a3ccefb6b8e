import { isCode } from '../../schema/pieces.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'
import type { Unit } from './match-source.ts'
import { asReference } from './escapes.ts'
import { type Form, type Spelling, spellSpan } from './markers.ts'
import type { Respelling } from './respellings.ts'
import { allowsNewlines, escapeIn } from './places.ts'
import type { Span } from './spans.ts'

/** Inline content, ready to be written in several ways. */
export interface Plan {
  units: readonly Unit[]
  spans: readonly Span[]
  surroundings: Surroundings
  /** Each unit's default spelling, which a respelling can override. */
  usual: readonly string[]
  /** Required spellings, which no respelling overrides. */
  fixed: ReadonlyMap<number, string>
}

/** Writes a unit in code or in an autolink, where escapes are not parsed. */
function literal({ units, surroundings, usual }: Plan, at: number): string {
  const { text, old } = units[at]
  if (text === '|') return escapeIn(surroundings, text)
  const wasLiteral = old && (isCode(old) || old.spelling.length === text.length)
  return wasLiteral && (allowsNewlines(surroundings) || !old.spelling.includes('\n')) ? old.spelling : text || usual[at]
}

/** Makes a function that writes the content with a given set of respellings. */
export function renderer(plan: Plan, save: Save): (respellings: ReadonlySet<Respelling>) => string {
  const { units, surroundings, usual, fixed } = plan
  const known: Record<Form, Map<Span, Spelling>> = {
    usual: new Map(),
    plain: new Map(),
    sure: new Map(),
    html: new Map(),
  }

  function spell(span: Span, form: Form): Spelling {
    const spelling =
      known[form].get(span) ?? spellSpan(span, units, surroundings.usesTags && !span.old ? 'html' : form, save)
    known[form].set(span, spelling)
    return spelling
  }

  return (respellings) => {
    const changed = new Map<number, string>()
    const forms = new Map<Span, Form>()
    for (const { spellings = [], span, form } of respellings) {
      // A character takes its first escape. A node takes its last spelling, which is the most robust.
      for (const [at, text] of spellings) if (units[at].node || !changed.has(at)) changed.set(at, text)
      if (span && form && forms.get(span) !== 'sure') forms.set(span, form)
    }

    function escapeAt(at: number): string | undefined {
      const spelling = fixed.get(at) ?? changed.get(at)
      if (!surroundings.usesReferences || units[at].node) return spelling
      return spelling?.replace(/\\(.)/, (_, character) => asReference(character))
    }
    function write(from: number, to: number, spans: readonly Span[], isLiteral: boolean): string {
      let text = ''
      const writeUnits = (end: number): void => {
        for (; from < end; from++) text += isLiteral ? literal(plan, from) : (escapeAt(from) ?? usual[from])
      }
      for (const span of spans) {
        writeUnits(span.from)
        const spelling = spell(span, forms.get(span) ?? 'usual')
        const content = write(span.from, span.to, span.inner, spelling.isLiteral)
        text += escapeIn(surroundings, spelling.open) + content + escapeIn(surroundings, spelling.close)
        from = span.to
      }
      writeUnits(to)
      return text
    }
    return write(0, units.length, plan.spans, false)
  }
}
