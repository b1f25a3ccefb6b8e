const STYLE = /^fa-(?:solid|regular|light|thin|duotone|sharp|brands|fw|lg|sm|xs|\d+x)$/

/** The name of the icon in a list of Font Awesome classes, such as `github` in `fab fa-github`. */
export function fontAwesomeName(classes: string): string | undefined {
  return classes
    .split(/\s+/)
    .find((name) => /^fa-./.test(name) && !STYLE.test(name))
    ?.slice(3)
}

/** The name under which Font Awesome's packages have an icon. */
export const fontAwesomeKey = (name: string): string =>
  `fa-${name}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

/** Whether a text from a page is a colour, and nothing more. */
export const isColor = (text: string): boolean => /^(?:#[\da-f]+|[a-z]+|(?:rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(text)
