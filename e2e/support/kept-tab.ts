/** The methods whose effect `release` cannot take back. After a test that called one, the next gets a new tab. */
const LASTING = {
  page: ['addInitScript', 'addLocatorHandler', 'exposeBinding', 'exposeFunction', 'routeWebSocket', 'close'],
  context: [
    'addInitScript',
    'exposeBinding',
    'exposeFunction',
    'routeWebSocket',
    'newCDPSession',
    'grantPermissions',
    'clearPermissions',
    'setOffline',
  ],
  clock: ['install', 'pauseAt', 'runFor', 'fastForward', 'setFixedTime', 'setSystemTime'],
}

/** The events that tests listen to. Playwright has listeners of its own for some others, such as `close`. */
const EVENTS = [
  'console',
  'dialog',
  'download',
  'filechooser',
  'page',
  'pageerror',
  'popup',
  'request',
  'requestfailed',
  'requestfinished',
  'response',
  'weberror',
  'websocket',
]

const DEFAULT_MEDIA = { colorScheme: 'light', reducedMotion: 'no-preference', forcedColors: 'none' }

/**
 * One browser tab for all the tests of a worker. A new context costs more than most tests do, since Chromium starts a
 * process for it and compiles every script again. Playwright's `reuseContext` would clear the cache and unload the page.
 */
export class KeptTab {
  #session
  #options
  #origins = new Set()
  #isReusable = false
  /** The keys and buttons that a test has pressed and not let go. */
  #pressed = new Set()

  constructor(browser) {
    this.browser = browser
  }

  /** Provides `context` and `page` with these context options: the last test's, if they can be used again. */
  async acquire(options) {
    if (this.#isReusable && JSON.stringify(options) === JSON.stringify(this.#options)) return
    await this.context?.close()
    const context = (this.context = await this.browser.newContext(options))
    const page = (this.page = await context.newPage())
    this.#session = await context.newCDPSession(page)
    this.#options = options
    this.#isReusable = true
    const targets = { page, context, clock: context.clock }
    for (const [name, methods] of Object.entries(LASTING)) {
      for (const method of methods) this.#discardAfterCall(targets[name], method)
    }
    this.#pressed.clear()
    for (const device of [page.keyboard, page.mouse]) this.#followPresses(device)
    page.on('framenavigated', (frame) => {
      if (frame.url().startsWith('http')) this.#origins.add(new URL(frame.url()).origin)
    })
  }

  /** Takes back what a test did to the tab, and leaves its page unless `keepPage`. */
  async release({ keepPage }) {
    const { context, page } = this
    if (!this.#isReusable || this.#pressed.size || context.pages().length > 1) {
      this.#isReusable = false
      return context.close()
    }
    for (const target of [page, context]) {
      for (const event of EVENTS) target.removeAllListeners(event)
      await target.unrouteAll({ behavior: 'ignoreErrors' })
    }
    // Leave first, since a page may write to its storage as it unloads.
    if (!keepPage) await page.goto('about:blank')
    const { viewport, colorScheme, reducedMotion, forcedColors } = { ...DEFAULT_MEDIA, ...this.#options }
    await Promise.all([
      page.setViewportSize(viewport),
      page.emulateMedia({ media: null, contrast: null, colorScheme, reducedMotion, forcedColors }),
      page.mouse.move(-1, -1),
      ...[...this.#origins].map((origin) =>
        this.#session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'cookies,local_storage,indexeddb' }),
      ),
    ])
    if (!keepPage) this.#origins.clear()
  }

  #followPresses(device) {
    for (const [method, change] of Object.entries({ down: 'add', up: 'delete' })) {
      const original = device[method].bind(device)
      device[method] = (first, ...rest) => {
        this.#pressed[change](typeof first === 'string' ? first : (first?.button ?? 'left'))
        return original(first, ...rest)
      }
    }
  }

  #discardAfterCall(target, method) {
    const original = target[method].bind(target)
    target[method] = (...values) => {
      this.#isReusable = false
      return original(...values)
    }
  }
}
