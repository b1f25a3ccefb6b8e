import { Features } from 'lightningcss'
import type { CSSOptions } from 'vite'

/** The oldest browsers that the package supports. The README and docs/browsers.md give the same versions. */
export const OLDEST_BROWSERS = { chrome: '120', firefox: '121', safari: '17', safari_ios: '17' }

/** Lightning CSS takes a version as one number, with a byte for each of its three parts. */
function packed(version: string): number {
  const [major, minor = 0] = version.split('.').map(Number)
  return (major << 16) | (minor << 8)
}

const { chrome, firefox, safari, safari_ios } = OLDEST_BROWSERS

/** Vite's `css` option, which adds the prefixes and lowers the syntax that the oldest browsers need. */
export const cssForOldestBrowsers: CSSOptions = {
  transformer: 'lightningcss',
  lightningcss: {
    targets: { chrome: packed(chrome), firefox: packed(firefox), safari: packed(safari), ios_saf: packed(safari_ios) },
    // Lowering `light-dark()` adds variables beside each `color-scheme`, which would clash with those of a host's build.
    exclude: Features.LightDark,
  },
}
