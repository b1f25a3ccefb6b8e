import type { StaticHtml } from '../../schema/static-html.ts'
import { box, writerOnly } from '../view-helpers/static.ts'
import type { HeaderProps } from './description.ts'
import { headerKeys } from './keys.ts'
import { Yaml } from './yaml/read.ts'

/** Renders the title and the excerpt. The other keys are not for readers. */
export const frontMatterHtml: StaticHtml = {
  nodes: {
    frontMatter(node, content, context) {
      const yaml = new Yaml(node.textContent)
      const isShown = (context.props as HeaderProps).header !== false && !context.isNested && yaml.hasKeys
      const [title, excerpt] = isShown
        ? headerKeys(yaml.text, context.props).map((key) => key && yaml.textAt([key]))
        : []
      if (!title && !excerpt) return writerOnly(node, content, context)
      const header = box(
        'div',
        'rme-page-header',
        title && ['div', { class: 'rme-page-title', dir: 'auto', role: 'heading', 'aria-level': 1 }, title],
        excerpt && ['div', { class: 'rme-page-excerpt', dir: 'auto' }, excerpt],
      )
      return box('div', 'rme-front-matter', header)
    },
  },
}
