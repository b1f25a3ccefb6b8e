import type { Node } from '@tiptap/pm/model'
import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { is } from '../../schema/traits.ts'
import { all, isBlank, removeText, textsIn, wrapContent } from '../editing/pasted-html.ts'

/** A task starts with a checkbox, a picture of one (Google Docs), or a box in its text (Notion). */
function readTask(item: HTMLElement): void {
  const box = all(item, 'input[type="checkbox"], img[aria-roledescription="checkbox"]').find(
    (found) => found.closest('li') === item,
  )
  const first = textsIn(item).find((text) => !isBlank(text))?.parentElement
  const line = first?.closest('li') === item && !first.closest('code, a') && first.closest('p')
  const typed = !box && line && /^\s*(?:\[([ xX\u00A0])\]\s|([☐☑☒])\uFE0F?)\s*/.exec(line.textContent)
  if (!box && !typed && !item.hasAttribute('aria-checked')) return
  const isTicked = typed ? /[xX☑☒]/.test(typed[0]) : !!box?.hasAttribute('checked')
  if (typed) removeText(line, typed[0].length)
  box?.remove()
  for (const element of [item, ...all(item, '[style]')]) element.style.removeProperty('text-decoration')
  const checked = String(isTicked || item.getAttribute('aria-checked') === 'true')
  Object.assign(item.dataset, { type: 'taskItem', checked })
  wrapContent(item, 'div')
}

function nameByItems(list: Node): Node[] {
  const isTasks = list.children.every((item) => is(item, 'taskItem'))
  return [isTasks ? list.type.schema.nodes.taskList.create(list.attrs, list.content) : list]
}

/** Reads pasted list items that have a checkbox as tasks. */
export const pastedTasks: PastedHtmlRules = {
  beforeParsing: (body) => all(body, 'li').forEach(readTask),
  tidy: { bulletList: nameByItems },
}
