import { expect, test } from 'vitest'
import { decode, encode } from './encoding.ts'

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')

test.each([
  ['UTF-8', '', ''],
  ['UTF-8', '23 20 c3a9 0d0a 61 0d f09f9398', '# é\r\na\r📘'],
  ['UTF-8', '61 62 63 00 64 0a', 'abc\0d\n'],
  ['UTF-8', 'efbfbd', '\uFFFD'],
  ['UTF-8 with BOM', 'efbbbf', ''],
  ['UTF-8 with BOM', 'efbbbf 23 c3a9', '#é'],
  ['UTF-8 with BOM', 'efbbbf efbbbf 23', '\uFEFF#'],
  ['UTF-16LE with BOM', 'fffe 2300 e900 3dd8d8dc', '#é📘'],
  ['UTF-16BE with BOM', 'feff 0023 00e9 d83ddcd8', '#é📘'],
  ['UTF-16LE', '2300 2000 e900 0a00', '# é\n'],
  ['UTF-16BE', '0023 0020 00e9 000a', '# é\n'],
  ['UTF-16LE', '2300 2000 4230 4430 4630 4830 4a30 0a00', '# あいうえお\n'],
  ['UTF-32LE with BOM', 'fffe0000 23000000 d8f40100', '#📘'],
  ['UTF-32BE', '00000023 000000e9', '#é'],
  ['Windows-1252', '93 63 61 66 e9 94 20 80 35', '“café” €5'],
])('%s: %s is read, and saved as the same bytes', (encoding, digits, text) => {
  expect(decode(hex(digits))).toEqual({ text, encoding })
  expect(encode(text, encoding)).toEqual(hex(digits))
})

test.each([
  ['efbbbf 61 e9', 'is not valid UTF-8 with BOM'],
  ['fffe 6100 62', 'is not valid UTF-16LE with BOM'],
  ['61 81 e9', 'is not valid UTF-8 or Windows-1252'],
  ['00 00 00 00 01 02 00 00', 'does not hold text'],
])('%s is refused, because it %s', (digits, cause) => {
  expect(() => decode(hex(digits))).toThrow(cause)
})

test.each([
  ['a?\r\nb\r📘', 'Windows-1252', 'The file is in Windows-1252, which has no “📘” (line 3).'],
  ['\uFFFD', 'Windows-1252', 'has no “\uFFFD” (line 1)'],
  ['a\n\ud83d', 'UTF-8', '(line 2)'],
])('%j is not saved in %s', (text, encoding, message) => {
  expect(() => encode(text, encoding)).toThrow(message)
})
