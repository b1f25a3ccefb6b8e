import type { NodeHtml, SyntaxView } from '../index.ts'
import { frameOnClick, textField } from '../shared/drawing.ts'
import { drawn, staticLink } from '../shared/static.ts'

const PLAYERS = [
  {
    name: 'YouTube video',
    page: /^https?:\/\/(?:(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:[^#]*&)?v=|embed\/|shorts\/)|youtu\.be\/)([\w-]{11})(?![\w-])/,
    frame: 'https://www.youtube-nocookie.com/embed/',
  },
  {
    name: 'X post',
    page: /^https?:\/\/(?:www\.|mobile\.)?(?:twitter|x)\.com\/\w+\/status\/(\d+)/,
    frame: 'https://platform.twitter.com/embed/Tweet.html?id=',
  },
]

const SANDBOX = 'allow-scripts allow-same-origin allow-popups allow-presentation'

const playerOf = (src: string | null) => PLAYERS.find(({ page }) => page.test(src ?? ''))

/** Shows an image whose URL is a video or a post as an embedded player. The node is still an `image`. */
export const playerView: SyntaxView = {
  node: 'image',
  when: ({ attrs }) => !!playerOf(attrs.src),
  label: 'Embed',
  draw({ attrs: { src, alt } }, canvas) {
    const { name, page, frame } = playerOf(src)!
    canvas.dom.classList.add('rme-media')
    canvas.face.append(frameOnClick(canvas, frame + page.exec(src)![1], alt ? `${name}: ${alt}` : name, SANDBOX))
  },
  fields: (node) => [textField(node, 'src', 'Address'), textField(node, 'alt', 'Description')],
}

/** The static HTML of such an image, which is a link to the video or the post. */
export const playerHtml: NodeHtml = (node, _, context) => {
  const { src, alt } = node.attrs
  const name = playerOf(src)?.name
  return name && drawn(node, {}, [staticLink(context, src, {}, alt ? `${name}: ${alt}` : name)])
}
