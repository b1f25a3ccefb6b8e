import iconv from 'iconv-lite'
import { type Encoding, Refusal } from '../protocol.ts'

const WITH_BOM = ' with BOM'
// UTF-32LE comes first, because its byte-order mark starts with that of UTF-16LE.
const UNICODE = ['UTF-32LE', 'UTF-32BE', 'UTF-16LE', 'UTF-16BE', 'UTF-8'] as const

/** Every encoding that a page can be read and saved in. */
export const ENCODINGS: Encoding[] = [
  ...UNICODE.map((name) => `${name}${WITH_BOM}` as const),
  ...UNICODE,
  'Windows-1252',
]

const charsetOf = (encoding: Encoding) => encoding.replace(WITH_BOM, '')
const toBytes = (text: string, encoding: Encoding) =>
  iconv.encode(encoding.endsWith(WITH_BOM) ? `\uFEFF${text}` : text, charsetOf(encoding))
const toText = (bytes: Buffer, encoding: Encoding) =>
  iconv.decode(bytes, charsetOf(encoding), { stripBOM: encoding.endsWith(WITH_BOM) })

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}

/** The encodings that the bytes may be in, likeliest first. */
function candidatesFor(bytes: Buffer): Encoding[] {
  const hasMark = (encoding: Encoding) => {
    const mark = toBytes('', encoding)
    return mark.length > 0 && mark.equals(bytes.subarray(0, mark.length))
  }
  const marked = ENCODINGS.find(hasMark)
  if (marked) return [marked]
  if (!bytes.includes(0)) return ['UTF-8', 'Windows-1252']

  // Zero bytes mean UTF-16 or UTF-32 with no byte-order mark, or a stray NUL. In any script, the correct decoding has
  // spaces and line endings and no NUL. Plain letters break a tie.
  const score = (encoding: Encoding) => {
    const text = toText(bytes.subarray(0, 4096), encoding)
    return count(text, /[\n\r ]/g) + count(text, /[!-~]/g) / 100 - (text.split('\0').length - 1)
  }
  const [likeliest] = UNICODE.toSorted((a, b) => score(b) - score(a))
  return score(likeliest) > 0 ? [likeliest] : []
}

/** A file's text, without its byte-order mark. A decoding is accepted only if it encodes back to the same bytes. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const candidates = candidatesFor(bytes)
  for (const encoding of candidates) {
    const text = toText(bytes, encoding)
    // Windows-1252 leaves five bytes unused, which iconv-lite reads as U+FFFD.
    if (encoding === 'Windows-1252' && text.includes('\uFFFD')) continue
    if (toBytes(text, encoding).equals(bytes)) return { text, encoding }
  }
  const cause = candidates.length > 0 ? `is not valid ${candidates.join(' or ')}` : 'does not hold text'
  throw new Refusal('invalid', `The file ${cause}. Convert it to UTF-8 to edit it here.`)
}

/** The bytes to save. A character that the encoding lacks is refused, with its line. */
export function encode(text: string, encoding: Encoding): Buffer {
  const bytes = toBytes(text, encoding)
  const kept = toText(bytes, encoding)
  const unassigned = encoding === 'Windows-1252' ? '\uFFFD' : undefined
  for (let index = 0; index < text.length; index++) {
    if (text[index] === kept[index] && text[index] !== unassigned) continue
    const character = String.fromCodePoint(text.codePointAt(index)!)
    const line = count(text.slice(0, index), /\r\n?|\n/g) + 1
    throw new Refusal('unencodable', `The file is in ${encoding}, which has no “${character}” (line ${line}).`)
  }
  return bytes
}
