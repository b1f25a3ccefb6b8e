import { lettersOf } from '../../parser/diagnostics/rule.ts'
import { cached } from '../cache.ts'
import { componentsOf } from '../components.ts'
import { outlineOf } from '../outline.ts'
import { isMarkdown } from '../paths.ts'
import type { Site } from '../site.ts'
import { frontMatterOf, type SourceFile } from '../source-file.ts'

/** What a `#fragment` can lead to on a page. */
export interface Anchors {
  ids: Set<string>
  /** False if the published page may have more ids than its text shows. */
  isComplete: boolean
}

/** ReadMe finds a component by its letters alone. */
const componentsByLetters = cached(
  (site: Site) => new Map([...componentsOf(site)].map(([name, component]) => [lettersOf(name), component])),
)

/** The ids of a page's headings and elements, and those of the reusable content in it. */
function collect(site: Site, page: SourceFile): Anchors {
  const yaml = frontMatterOf(page)
  // ReadMe generates most of an API page, and a page that redirects shows another.
  let isComplete = !yaml.get('api') && !yaml.get('api_config') && !yaml.get('link', 'url') && !yaml.get('openapi')
  const ids = new Set<string>()
  // The loop also visits the files that it adds.
  const files = new Set([page])
  for (const file of files) {
    const outline = outlineOf(file)
    if (outline.failure !== undefined) isComplete = false
    if (outline.links.some(({ kind, url }) => kind === 'import' && isMarkdown(url))) isComplete = false
    for (const { slug } of outline.headings) ids.add(slug)
    for (const id of outline.ids) ids.add(id)
    for (const tag of new Set(outline.tags)) {
      const { description, file: source } = componentsByLetters(site).get(lettersOf(tag)) ?? {}
      if (source && description?.content !== undefined) files.add(source)
      else if (source ? /\bid\s*=|<h[1-6]/.test(source.text) : description) isComplete = false
    }
  }
  return { ids, isComplete }
}

const anchorsIn = cached((site: Site) => cached((page: SourceFile) => collect(site, page)))

export const anchorsOf = (site: Site, page: SourceFile): Anchors => anchorsIn(site)(page)

/** Whether a fragment leads somewhere on a page, or may. */
export function mayHaveAnchor(site: Site, page: SourceFile, fragment: string): boolean {
  // `#top` needs no target. The others are routes, a text fragment, GitHub's own ids and a variable.
  if (/^(?:$|top$|[/!]|:~:|user-content-|L\d+(?:-L\d+)?$)|[{<]/.test(fragment)) return true
  const { ids, isComplete } = anchorsOf(site, page)
  const id = fragment.replace(/:~:.*/, '')
  if (!isComplete || ids.has(id)) return true
  if (page.options.dialect === 'gfm' || site.layout === 'plain')
    return page.options.dialect !== 'mdx' && ids.has(id.toLowerCase())
  // ReadMe's older slugs start with `section-`, and treat punctuation differently.
  return (
    id.startsWith('section-') && [...ids].some((each) => lettersOf(each) === lettersOf(id.slice('section-'.length)))
  )
}
