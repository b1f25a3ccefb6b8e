import { htmlBlockNames } from 'micromark-util-html-tag-name'

const names = (list: string): Set<string> => new Set(list.split(' '))

/** HTML elements that never have content. */
export const VOID_TAGS = names('area base br col embed hr img input link meta param source track wbr')

/** HTML elements whose content is not Markdown. */
export const OPAQUE_TAGS = names('iframe math pre script style svg textarea')

/** HTML elements that format inline text. */
export const TEXT_TAGS = names(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q rp rt ruby s samp small span strike strong sub sup time tt u var',
)

/** HTML elements that are blocks. */
export const BLOCK_TAGS = new Set([...htmlBlockNames, 'meta', 'pre', 'script', 'style', 'textarea'])

const OTHER_TAGS = names(
  'audio button canvas label map meter noscript object output picture progress select slot template video',
)

/** Whether a tag name is capitalised, which makes it JSX rather than HTML. */
export function isComponentName(name: string): boolean {
  return /^[A-Z]|\./.test(name)
}

/** Whether a tag names an element that HTML defines. */
export function isHtmlName(name: string): boolean {
  return [VOID_TAGS, TEXT_TAGS, BLOCK_TAGS, OTHER_TAGS, OPAQUE_TAGS].some((set) => set.has(name))
}
