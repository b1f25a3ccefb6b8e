// @vitest-environment happy-dom
import hostsMermaid from 'mermaid'
import ownMermaid from 'mermaid/dist/mermaid.esm.min.mjs'
import { expect, test, vi } from 'vitest'
import { drawDiagram } from './mermaid.ts'

test("a host's Mermaid keeps its settings, and cannot loosen those of a page's diagram", async () => {
  const hosts = { securityLevel: 'loose', htmlLabels: true, theme: 'forest', fontFamily: 'serif' }
  const during = []
  hostsMermaid.initialize(hosts)
  // Drawing needs layout, which only the browser tests have.
  vi.spyOn(ownMermaid, 'render').mockImplementation(async () => {
    during.push(hostsMermaid.mermaidAPI.getConfig())
    hostsMermaid.initialize(hosts)
    during.push(ownMermaid.mermaidAPI.getConfig())
    return { svg: '<svg viewBox="0 0 120 80"></svg>' }
  })

  expect(await drawDiagram('graph LR\n  A --> B', true)).toMatchObject({ width: 120 })
  expect(during).toMatchObject([hosts, { securityLevel: 'strict', htmlLabels: false, theme: 'dark' }])
  expect(hostsMermaid.mermaidAPI.getConfig()).toMatchObject(hosts)
})
