import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate'

/** A value as it is stored: JSON, which is deflated if it is long. */
export type Packed = string | Uint8Array

const LONG = 200

/** Encodes a value for storing. */
export function pack(value: unknown): Packed {
  const json = JSON.stringify(value)
  return json.length < LONG ? json : deflateSync(strToU8(json))
}

/** Decodes what `pack` gave. */
export function unpack<Value>(packed: Packed): Value {
  return JSON.parse(typeof packed === 'string' ? packed : strFromU8(inflateSync(packed)))
}
