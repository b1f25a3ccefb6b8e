import { Bird, Shapes } from 'lucide'
import type { ViewContext } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { fontAwesomeKey, fontAwesomeName, isColor } from './icon-name.ts'
import { emojiCharacter } from './names.ts'

/** Font Awesome's free icons come as outlines, on first use, so that no font is needed. */
async function outlineOf(name: string): Promise<SVGElement | undefined> {
  const key = fontAwesomeKey(name)
  const found =
    (await import('@fortawesome/free-solid-svg-icons')).fas[key] ??
    (await import('@fortawesome/free-brands-svg-icons')).fab[key]
  if (!found?.icon) return
  const [width, height, , , path] = found.icon
  const svg = iconElement([['path', { d: String(path) }]])
  svg.setAttribute('class', 'rme-solid-icon')
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`)
  return svg
}

/** An icon as a page names it: Font Awesome classes, an emoji's name between colons, or any other text. */
export function namedIcon(context: ViewContext, icon: string, color = ''): HTMLElement {
  const bare = icon.replace(/^:(.+):$/, '$1')
  const name = fontAwesomeName(bare)
  const box = element('span', 'rme-named-icon')
  if (isColor(color)) box.style.color = color
  if (name) {
    // This stands in until the outline arrives, and for good if the icon is not a free one.
    box.append(iconElement(Shapes))
    outlineOf(name).then((svg) => svg && box.replaceChildren(svg), context.report)
  } else if (bare.startsWith('owlbert')) box.append(iconElement(Bird))
  else box.append((bare !== icon && emojiCharacter(bare)) || icon)
  return box
}
