import { Bird, Shapes } from 'lucide'
import type { ViewContext } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { emojiCharacter } from './names.ts'

const STYLE = /^fa-(?:solid|regular|light|thin|duotone|sharp|brands|fw|lg|sm|xs|\d+x)$/

/** The name of the icon in a list of Font Awesome classes, such as `github` in `fab fa-github`. */
export function fontAwesomeName(classes: string): string | undefined {
  return classes
    .split(/\s+/)
    .find((name) => /^fa-./.test(name) && !STYLE.test(name))
    ?.slice(3)
}

/** Font Awesome's free icons come as outlines, on first use, so that no font is needed. */
async function outlineOf(name: string): Promise<SVGElement | undefined> {
  const key = `fa-${name}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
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
  if (/^(?:#[\da-f]+|[a-z]+|(?:rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(color)) box.style.color = color
  if (name) {
    // This stands in until the outline arrives, and for good if the icon is not a free one.
    box.append(iconElement(Shapes))
    outlineOf(name).then((svg) => svg && box.replaceChildren(svg), context.report)
  } else if (bare.startsWith('owlbert')) box.append(iconElement(Bird))
  else box.append((bare !== icon && emojiCharacter(bare)) || icon)
  return box
}
