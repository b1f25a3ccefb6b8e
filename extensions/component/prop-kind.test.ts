import { expect, test } from 'vitest'
import { pickerKindOf } from './prop-kind.ts'

test.each([
  [{ name: 'icon' }, 'fa-book', 'icon'],
  [{ name: 'leftIcon' }, '', 'icon'],
  [{ name: 'icon' }, 'https://example.com/favicon.ico', 'image'],
  [{ name: 'iconColor' }, 'red', undefined],
  [{ name: 'silicon' }, '', undefined],
  [{ name: 'imageSrc' }, '', 'image'],
  [{ name: 'logo_url' }, '', 'image'],
  [{ name: 'src' }, 'a.png?v=2', 'image'],
  [{ name: 'src' }, 'a.mp4', undefined],
  [{ name: 'href' }, '', 'page'],
  [{ name: 'ctaLink' }, '', 'page'],
  [{ name: 'replyTo' }, '', undefined],
  [{ name: 'icon', type: 'boolean' }, '', undefined],
  [{ name: 'next', type: 'page' }, '', 'page'],
])('%j with the value "%s" has the picker %s', (prop, value, kind) => expect(pickerKindOf(prop, value)).toBe(kind))
