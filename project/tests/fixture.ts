import { readProject } from '../index.ts'

export const page = (title, body = '', keys = '') => `---\ntitle: ${title}\n${keys}---\n${body}`

export const HOME = 'docs/Start here/home.md'

/** A ReadMe project with nothing wrong in it. */
export const README = {
  'README.md': '[Not published](nowhere)',
  'readme-editor.json': '{ "host": "https://docs.example.com/" }',
  'docs/_order.yaml': '- Start here\n- Billing\n',
  'docs/Start here/_order.yaml': '- rate-limits\n- home\n',
  [HOME]: page('Home'),
  'docs/Start here/rate-limits.md': page(
    'Rate limits',
    '## Burst size\n\n## Burst size\n\n> 📘 Café & more\n\n<a id="manual" />\n\n<Hours />\n',
  ),
  'docs/Start here/chart.png': '',
  'docs/Billing/_order.yaml': '- invoices\n',
  'docs/Billing/invoices/index.md': page('Invoices'),
  'docs/Billing/invoices/_order.yaml': '- refunds\n',
  'docs/Billing/invoices/refunds.md': page('Refunds', 'Money goes back.\n', 'hidden: true\n'),
  'reference/shop.yaml':
    'openapi: 3.1.0\npaths:\n  /orders:\n    get:\n      operationId: listOrders\n      summary: List orders\n    post: {}\n',
  'reference/Shop/list-orders.md': page('List orders', '', 'api:\n  file: shop.yaml\n  operationId: listOrders\n'),
  'recipes/first-order.md': page('First order', '', 'recipe:\n  color: "#018FF4"\n  icon: x\n'),
  'custom_pages/terms.html': page('Terms', '<h1 id="scope">Scope</h1>'),
  'custom_blocks/Hours.md': '---\nname: Hours\n---\n## Opening hours\n',
}

/** A plain folder with nothing wrong in it. */
export const PLAIN = {
  'README.md': '# The manual\n',
  'guides/index.md': '# Guides\n',
  'guides/first steps.md': '# First steps\n\n## Install\n',
  'guides/02-tuning.mdx': '# Tuning\n\n## Caches {#cache}\n',
  'img/logo.png': '',
}

/** Each problem as its code, the text that it marks, and what its fix writes. A guess ends in `?`. */
export function problemsIn(files, options?) {
  return readProject(files, options)
    .check()
    .map(({ path, code, from, to, fix }) => {
      const fixed = fix ? ` → ${fix.edits.map(({ insert }) => insert).join(' + ')}${fix.isGuess ? '?' : ''}` : ''
      return `${code} ${(files[path] ?? '').slice(from, to)}${fixed}`
    })
}
