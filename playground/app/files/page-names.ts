/** The address of the app with this page open. */
export function addressOf(path: string): string {
  return `?${new URLSearchParams({ page: path })}`
}

/** A slug for a title: "Rate limits" is `rate-limits`. */
export function slugFor(title: string): string {
  const words = title
    .normalize('NFD')
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, '')
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
  return words?.join('-') ?? ''
}
