const SCHEME = /^[a-z][a-z\d+.-]*:\S/i
const HOST = /^(?:[\p{L}\d-]+\.)+(\p{L}{2,})(?::\d+)?(?:[/?#]|$)/u
const LOCAL = /^(?:localhost|\d{1,3}(?:\.\d{1,3}){3})(?::\d+)?(?:[/?#]|$)/i
const EMAIL = /^[^\s@/:]+@[^\s@/]+\.\p{L}{2,}$/u
const FILE_TYPE = /^(?:mdx?|markdown|html?|pdf|txt|csv|json|ya?ml|xml|zip|png|jpe?g|gif|svg|webp|js|ts)$/i

/** The address that a writer means: `example.com` is a site and `a@example.com` is mail, but `guide.md` is a file. */
export function completeAddress(typed: string): string {
  const text = typed.trim()
  if (LOCAL.test(text)) return `http://${text}`
  if (EMAIL.test(text)) return `mailto:${text}`
  const ending = HOST.exec(text)?.[1]
  return ending && !FILE_TYPE.test(ending) ? `https://${text}` : text
}

/** Whether typed text is an address, and not words to search for. */
export function looksLikeAddress(typed: string): boolean {
  const text = completeAddress(typed)
  return SCHEME.test(text) || /^[#/.?]/.test(text) || /^\S+[./]\S+$/.test(text)
}

/** Whether following an address would run it. Browsers skip spaces and control characters in a scheme. */
export function runsScript(address: string): boolean {
  return /^(?:javascript|vbscript|data):/i.test(address.replace(/[^!-\uFFFF]/g, ''))
}

/** Whether typed text is the whole address of a page on the web. */
export function isWebAddress(typed: string): boolean {
  const text = completeAddress(typed)
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}
