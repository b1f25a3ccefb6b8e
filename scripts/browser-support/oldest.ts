/** The oldest browsers that the package supports. The README and docs/browsers.md give the same versions. */
export const OLDEST_BROWSERS = { chrome: '120', firefox: '121', safari: '17', safari_ios: '17' }

/** Lightning CSS takes a version as one number, with a byte for each of its three parts. */
function packed(version: string): number {
  const [major, minor = 0] = version.split('.').map(Number)
  return (major << 16) | (minor << 8)
}

const { chrome, firefox, safari, safari_ios } = OLDEST_BROWSERS

/** The oldest browsers, as Lightning CSS's `targets`. */
export const CSS_TARGETS = {
  chrome: packed(chrome),
  firefox: packed(firefox),
  safari: packed(safari),
  ios_saf: packed(safari_ios),
}
