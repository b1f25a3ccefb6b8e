import type { Node } from '@tiptap/pm/model'
import type { SyntaxCanvas, SyntaxField, SyntaxView } from '../index.ts'
import { element, frameOnClick, link, textField } from '../shared/drawing.ts'
import { addressOf, findFile, linkText, mediaLook, type Medium, mediumOf } from './files.ts'
import type { Target } from './link.ts'
import { partOf } from './note-part.ts'
import type { NoteOptions } from './options.ts'

/** The link element for a target, marked if the target is missing. */
export function wikiAnchor(given: Target, canvas: SyntaxCanvas, options: NoteOptions): HTMLElement {
  const { target, anchor } = given
  const file = target && findFile(target, options)
  const text = linkText(given, file, options)
  const made = link(canvas, addressOf(file ?? target, anchor, options), 'rme-wiki-link', text)
  made.toggleAttribute('data-missing', file === undefined)
  const hint = file === undefined ? `${canvas.say('Not found')}: ${target}` : !canvas.readOnly && file
  if (hint) for (const name of ['data-tooltip', 'aria-description']) made.setAttribute(name, hint)
  return made
}

function media(medium: Medium, src: string, embed: Target, canvas: SyntaxCanvas): HTMLElement {
  const { name, width, height } = mediaLook(embed)
  if (medium === 'pdf') return frameOnClick(canvas, src, name)
  const made =
    medium === 'image'
      ? Object.assign(element('img', ''), { alt: name, loading: 'lazy', draggable: false })
      : Object.assign(element(medium, ''), { ariaLabel: name, controls: true, preload: 'none' })
  if (medium !== 'image') made.dataset.ownEvents = ''
  if (width) made.style.width = `${width}px`
  if (height) made.style.height = `${height}px`
  return Object.assign(made, { src })
}

const problem = (canvas: SyntaxCanvas, words: string): HTMLElement =>
  element('span', 'rme-syntax-problem', canvas.say(words))

async function noteBody(file: string, anchor: string | null, canvas: SyntaxCanvas, options: NoteOptions) {
  const markdown = await options.contentOf?.(file)
  if (markdown === undefined) return problem(canvas, 'This note was not found.')
  const part = partOf(canvas.read(markdown), anchor)
  if (!part) return problem(canvas, 'This note has no such heading or block.')
  return canvas.show(part, `${file}#${anchor ?? ''}`) ?? problem(canvas, 'This note embeds itself.')
}

async function drawEmbed(node: Node, canvas: SyntaxCanvas, options: NoteOptions): Promise<void> {
  const { dom, face } = canvas
  const embed = node.attrs as Target
  const file = findFile(embed.target, options)
  const medium = mediumOf(embed.target)
  const address = medium && file && addressOf(file, embed.anchor, options)
  dom.classList.remove('rme-media', 'rme-note-embed')
  if (address && !/^\s*(?:javascript|vbscript|data):/i.test(address)) {
    // A URL that the host did not supply goes through `imageUrl`, like that of any other image.
    const isGiven = options.toUrl || options.permalinks?.[file]
    dom.classList.add('rme-media')
    return face.append(media(medium, isGiven ? address : canvas.imageUrl(address), embed, canvas))
  }
  face.append(wikiAnchor(medium ? { ...embed, alias: null } : embed, canvas, options))
  if (medium || !embed.target || !options.contentOf) return
  dom.classList.add('rme-note-embed')
  try {
    face.append(
      file ? await noteBody(file, embed.anchor, canvas, options) : problem(canvas, 'This note was not found.'),
    )
  } catch (error) {
    face.append(problem(canvas, 'This note could not be loaded.'))
    throw error
  }
}

/** The views of links and embeds. `hasTypes` gives a link's form the field for its type. */
export function wikiViews(options: NoteOptions, hasTypes: boolean): SyntaxView[] {
  const fields = (node: Node, target: string, alias: string): SyntaxField[] => [
    textField(node, 'target', target),
    textField(node, 'anchor', 'Heading or ^block'),
    textField(node, 'alias', alias),
  ]
  return [
    {
      node: 'wikiLink',
      label: 'Wiki link',
      when: (node) => hasTypes || !node.attrs.linkType,
      draw({ attrs }, canvas) {
        if (attrs.linkType) canvas.face.append(element('span', 'rme-wiki-type', attrs.linkType))
        canvas.face.append(wikiAnchor(attrs as Target, canvas, options))
      },
      fields: (node) => [...fields(node, 'Page', 'Text'), ...(hasTypes ? [textField(node, 'linkType', 'Type')] : [])],
    },
    {
      node: 'wikiEmbed',
      label: 'Embed',
      draw: (node, canvas) => drawEmbed(node, canvas, options),
      fields: (node) => fields(node, 'File', 'Text, or size as 200 or 200x300'),
    },
  ]
}
