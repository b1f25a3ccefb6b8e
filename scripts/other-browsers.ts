import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of a program in one of the folders of `PATH`. */
function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

/** The Firefox to test in: the one at `FIREFOX_PATH`, or an installed one. */
export function findFirefox(): string | undefined {
  const chosen = process.env.FIREFOX_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`FIREFOX_PATH is ${chosen}, and there is no such file.`)
  const usualPaths = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox/firefox.exe'),
  ]
  return chosen || findProgram('firefox-esr') || findProgram('firefox') || usualPaths.find((path) => existsSync(path))
}

/** A browser that is tested beside Chromium, and the Debian packages that the tests need for it. */
interface OtherBrowser {
  name: string
  isInstalled(): boolean
  packages: string[]
}

/** Each is a project of `e2e/browsers/playwright.config.ts`. */
export const otherBrowsers: OtherBrowser[] = [
  { name: 'firefox', isInstalled: () => !!findFirefox(), packages: ['firefox-esr'] },
  {
    name: 'webkit',
    isInstalled: () => !!findProgram('WebKitWebDriver') && !!findProgram('Xvfb'),
    packages: ['webkit2gtk-driver', 'xvfb'],
  },
]

/** What `chooseBrowsers` needs of the machine, and whether a missing browser is to be installed. */
type Choice = { mustHaveAll: boolean; canUseApt: boolean; run(command: string): void; say(message: string): void }

/**
 * The names of the browsers to test in. Missing ones are reported, or with `mustHaveAll` installed. Throws if that
 * fails.
 */
export function chooseBrowsers(browsers: OtherBrowser[], { mustHaveAll, canUseApt, run, say }: Choice): string[] {
  const missing = () => browsers.filter((browser) => !browser.isInstalled())
  const install = () =>
    `apt-get install -y --no-install-recommends ${missing()
      .flatMap(({ packages }) => packages)
      .join(' ')}`
  if (mustHaveAll && canUseApt && missing().length) run(`apt-get update && DEBIAN_FRONTEND=noninteractive ${install()}`)
  if (missing().length) {
    const names = missing().map(({ name }) => name)
    const message = `Not installed, and so NOT TESTED: ${names.join(', ')}. On Debian: sudo ${install()}`
    if (mustHaveAll) throw new Error(message)
    say(message)
  }
  return browsers.filter((browser) => browser.isInstalled()).map(({ name }) => name)
}
