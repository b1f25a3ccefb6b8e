import { chromium } from '@playwright/test'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

const onPath = (command: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command))

function installedBrowserPaths(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
  return [
    ...COMMANDS.flatMap(onPath),
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windowsFolders.flatMap((folder) => (folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [])),
  ]
}

/** The browser to test in: the one at `CHROME_PATH`, an installed Chromium or Chrome, or Playwright's download. */
export function findBrowser(): string | undefined {
  const chosen = process.env.CHROME_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, and there is no such file.`)
  return chosen || [...installedBrowserPaths(), chromium.executablePath()].find((path) => existsSync(path))
}

/** Chromium's headless shell if it is installed and no browser is chosen. It has no windows to draw, and so is faster. */
export function findHeadlessShell(): string | undefined {
  return process.env.CHROME_PATH ? undefined : onPath('chromium-headless-shell').find((path) => existsSync(path))
}

/** What `provideBrowser` needs of the machine. `run` says whether the command succeeded. */
type Machine = { find(): string | undefined; run(command: string): boolean; canUseApt: boolean }

/** The path of a browser, which is installed if there is none. Throws, saying what to install, when that fails. */
export function provideBrowser({ find, run, canUseApt }: Machine): string {
  const installers = ['npx playwright install --no-shell chromium']
  if (canUseApt)
    installers.push(
      'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium chromium-headless-shell',
    )
  let browser = find()
  for (const installer of installers) if (!browser && run(installer)) browser = find()
  if (browser) return browser
  throw new Error(
    [
      'The browser tests need Chromium or Chrome. None was found, and none could be installed. Do one of these:',
      '  Debian:          sudo apt-get install chromium chromium-headless-shell',
      '  Fedora:          sudo dnf install chromium',
      '  macOS, Windows:  install Google Chrome',
      '  Anywhere:        npx playwright install --with-deps chromium',
      'or set CHROME_PATH to the browser that you have.',
    ].join('\n'),
  )
}

/** Keeps the browser offline: only loopback names resolve, and background requests to its vendor are off. */
export const offlineArguments = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
]
