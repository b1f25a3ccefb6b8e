import {
  all,
  blocksIn,
  containersIn,
  create,
  isBlank,
  matches,
  runsOf,
  unwrap,
  wrap,
} from '../../../extensions/editing/pasted-html.ts'
import { pointsOf } from './styles.ts'

const LISTS = 'ul, ol'

const integerOf = (element: Element, name: string): number | undefined => {
  const value = parseInt(element.getAttribute(name) ?? '', 10)
  return Number.isNaN(value) ? undefined : value
}

/** Leaves only items in a list. Anything else, such as an item that only wraps a list, belongs to the item before it. */
function adoptStrays(list: HTMLElement): void {
  for (let child; (child = [...list.children].find((found) => found.matches('div')));) unwrap(child)
  let item: Element | undefined
  for (const child of Array.from(list.children)) {
    const blocks = child.matches('li') ? blocksIn(child).filter((block) => !isBlank(block)) : [child]
    const isWrapper = blocks.length > 0 && blocks.every((block) => block.matches(LISTS))
    if (child.matches('li') && !isWrapper) {
      item = child
      continue
    }
    child.remove()
    if (item) item.append(...blocks)
    else list.before(...blocks)
  }
  if (!item) list.remove()
}

/** Markdown counts up by one, so a list is split wherever its numbers do anything else. */
function splitAtJumps(list: HTMLElement): void {
  const items = [...list.children]
  const step = list.hasAttribute('reversed') ? -1 : 1
  let previous = (integerOf(list, 'start') ?? (step < 0 ? items.length : 1)) - step
  let part = list
  for (const item of items) {
    const number = integerOf(item, 'value') ?? previous + step
    if (item !== items[0] && number !== previous + 1) part.after((part = create(list, 'ol')))
    if (item === items[0] || !part.firstChild) part.setAttribute('start', String(number))
    if (part !== list) part.append(item)
    previous = number
  }
}

/** Google Docs ends a list at an item's second paragraph, and starts another with the next number. */
function joinContinued(container: Element): void {
  let list: Element | undefined
  let between: Element[] = []
  for (const block of blocksIn(container)) {
    if (list && block.matches('ol') && integerOf(block, 'start') === integerOf(list, 'start')! + list.children.length) {
      list.lastElementChild!.append(...between)
      list.append(...block.children)
      block.remove()
      between = []
    } else if (block.matches('p') && (isBlank(block) || pointsOf(block, 'margin-left') > 0)) between.push(block)
    else [list, between] = [block.matches('ol') ? block : undefined, []]
  }
}

/** Gives lists the nesting and the numbers that they showed. */
export function cleanLists(body: HTMLElement): void {
  for (const parent of new Set(all(body, 'li').map((item) => item.parentElement!))) {
    if (matches(parent.closest('ul, ol, li, td, th, blockquote'), LISTS)) continue
    for (const items of runsOf([...parent.children], (child) => child.matches('li'))) wrap(items, create(body, 'ul'))
  }
  all(body, LISTS).toReversed().forEach(adoptStrays)
  all(body, 'ol').forEach(splitAtJumps)
  containersIn(body).forEach(joinContinued)
}
