import { Excerpt } from './excerpt.ts'

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | JsonObject

/** A JSON object. */
export type JsonObject = { [key: string]: Json }

/** The keys that lead to a value in JSON. */
export type JsonPath = (string | number)[]

/** Whether a value is a JSON object. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Decodes the JSON string between two offsets. The range includes its quotes. */
export function stringText(source: string, from: number, to: number): Excerpt {
  return Excerpt.decode(source, from + 1, to - 1, /\\u[\da-f]{4}|\\./gi, (escape) => JSON.parse(`"${escape}"`))
}
