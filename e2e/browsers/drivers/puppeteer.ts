// Firefox and Chromium. Playwright drives only its own patched Firefox, and Puppeteer drives the one that people use.
import puppeteer from 'puppeteer-core'
import { findBrowser } from '../../../scripts/browser.ts'
import { findFirefox } from '../../../scripts/other-browsers.ts'

async function launch({ viewport, timeLimit }, options) {
  const limits = { timeout: timeLimit, protocolTimeout: timeLimit }
  const browser = await puppeteer.launch({ headless: true, defaultViewport: viewport, ...limits, ...options })
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url, { timeout: timeLimit }),
    evaluate: (expression) => page.evaluate(expression),
    type: (text) => page.keyboard.type(text),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key)
      for (const key of keys.toReversed()) await page.keyboard.up(key)
    },
    hover: ({ x, y }) => page.mouse.move(x, y),
    click: ({ x, y }) => page.mouse.click(x, y),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  }
}

export function firefox(settings) {
  return launch(settings, {
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': settings.proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': settings.proxyPort,
      'network.proxy.allow_hijacking_localhost': true,
      'network.proxy.no_proxies_on': '127.0.0.1',
      // Firefox would otherwise go round a proxy that refuses its own requests.
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
    },
  })
}

export function chromium(settings) {
  return launch(settings, {
    executablePath: findBrowser(),
    args: [
      `--proxy-server=127.0.0.1:${settings.proxyPort}`,
      '--proxy-bypass-list=<-loopback>;127.0.0.1',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-component-update',
      '--disable-quic',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  })
}
