// Paths here are from the project's root, with `/`. The root itself is the empty string.

export const SETTINGS_FILE = 'readme-editor.json'
export const ORDER_FILE = '_order.yaml'

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
export const extensionOf = (path: string): string => /(?<=[^/])\.[^./]+$/.exec(path)?.[0] ?? ''
export const withoutExtension = (path: string): string => path.slice(0, path.length - extensionOf(path).length)
export const stemOf = (path: string): string => withoutExtension(nameOf(path))
export const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name)
export const isInside = (path: string, folder: string): boolean => !folder || path.startsWith(`${folder}/`)

export const isMarkdown = (path: string): boolean => /\.(?:mdx?|markdown)$/i.test(path)
export const isHtmlPage = (path: string): boolean => /^custom_pages\/.*\.html$/i.test(path)
export const isIndex = (path: string): boolean => stemOf(path).toLowerCase() === 'index'
export const isOrderFile = (path: string): boolean => nameOf(path) === ORDER_FILE
export const isApiFile = (path: string): boolean => /^reference\/.*\.(?:json|ya?ml)$/i.test(path) && !isOrderFile(path)
export const isCustomBlock = (path: string): boolean =>
  /^(?:custom_blocks|reusable_content)\//.test(path) && isMarkdown(path)

/** Whether a project reads a file's text. Give any other file, such as an image, with an empty text. */
export function needsText(path: string): boolean {
  return isMarkdown(path) || isHtmlPage(path) || isOrderFile(path) || isApiFile(path) || path === SETTINGS_FILE
}

/** Follows a relative path from a folder. The result starts with `..` if it leaves the project. */
export function resolvePath(folder: string, relative: string): string {
  const names: string[] = []
  for (const name of `${folder}/${relative}`.split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop()
    else if (name && name !== '.') names.push(name)
  }
  return names.join('/')
}

/** The relative path from a folder to a path. It is empty for the folder itself. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder, path].map((each) => (each ? each.split('/') : []))
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}

/** The form in which slugs and names are compared. macOS can store an accent in a file's name as a separate character. */
export const slugKey = (slug: string): string => slug.normalize().toLowerCase()
