import { Excerpt } from '../excerpt.ts'
import type { Json, JsonObject } from '../nodes.ts'

/** The keys that lead to a value in JSON. */
export type JsonPath = (string | number)[]

/** Whether a value is a JSON object. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The content of the JSON string that stands between two offsets, quotes included. */
export function stringText(source: string, from: number, to: number): Excerpt {
  return Excerpt.decode(source, from + 1, to - 1, /\\u[\da-f]{4}|\\./gi, (escape) => JSON.parse(`"${escape}"`))
}

/** Removes a field and returns it as text, if it is text, a number or null. Any other value stays. */
export function takeString(object: JsonObject, key: string): string | null {
  const value: Json | undefined = object[key]
  if (typeof value !== 'string' && typeof value !== 'number' && value !== null) return null
  delete object[key]
  return value === null ? null : String(value) || null
}
