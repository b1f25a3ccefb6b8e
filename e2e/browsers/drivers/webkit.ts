// WebKitGTK, by the WebDriver protocol. It takes a handful of requests, and today's client libraries need Node 22.
import { expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** WebDriver's code points for the keys that type nothing. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
}

function keyActions(keys) {
  const action = (type) => (key) => ({ type, value: KEYS[key] ?? key })
  return [...keys.map(action('keyDown')), ...keys.toReversed().map(action('keyUp'))]
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a display and the driver. Ending the display ends a browser on it too, even one that no longer answers. */
async function startDriver({ viewport, timeLimit }) {
  const home = mkdtempSync(join(tmpdir(), 'readme-editor-webkit-'))
  const children = []
  const kill = () => children.forEach((child) => child.kill())
  process.once('exit', kill)

  const screen = `${viewport.width}x${viewport.height}x24`
  const stdio = ['ignore', 'pipe', 'ignore']
  children.push(spawn('Xvfb', ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp'], { stdio }))
  const [display] = await once(children[0].stdout, 'data', { signal: AbortSignal.timeout(timeLimit) })

  const port = await freePort()
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: `:${String(display).trim()}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    // GTK would start a message bus and an accessibility service, which outlive it.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  }
  children.push(spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' }))
  const exits = children.map((child) => once(child, 'exit'))

  async function stop() {
    kill()
    await Promise.all(exits)
    rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  }
  return { url: `http://127.0.0.1:${port}`, stop }
}

export async function webkit(settings) {
  const { viewport, timeLimit, proxyPort } = settings
  const driver = await startDriver(settings)

  async function request(method, path, body) {
    const options = { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(timeLimit) }
    const response = await fetch(driver.url + path, options).catch((error) => {
      throw new Error(`WebKitWebDriver did not answer ${method} ${path}: ${error.message}`)
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKitWebDriver refused ${method} ${path}: ${value.error}: ${value.message}`)
    return value
  }

  await expect(() => request('GET', '/status')).toPass({ timeout: timeLimit })
  const address = `127.0.0.1:${proxyPort}`
  const proxy = { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['127.0.0.1'] }
  const { sessionId } = await request('POST', '/session', { capabilities: { alwaysMatch: { proxy } } })
  const session = `/session/${sessionId}`
  const post = (path, body) => request('POST', session + path, body)
  await post('/window/rect', { x: 0, y: 0, ...viewport })

  const keyboard = (actions) => post('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  const mouse = ({ x, y }, ...types) => {
    const actions = [{ type: 'pointerMove', x, y, duration: 0 }, ...types.map((type) => ({ type, button: 0 }))]
    return post('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
  }
  return {
    goto: (url) => post('/url', { url }),
    evaluate: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
    type: (text) => keyboard([...text].flatMap((key) => keyActions([key]))),
    press: (keys) => keyboard(keyActions(keys)),
    hover: (point) => mouse(point),
    click: (point) => mouse(point, 'pointerDown', 'pointerUp'),
    close: () => request('DELETE', session).finally(driver.stop),
  }
}
