import { type ReactNode, useState } from 'react'
import type { Entry, Placement } from '../../protocol.ts'
import { useDashboard } from '../context.ts'
import { createPage } from '../files/api.ts'
import { slugFor } from '../files/page-names.ts'
import { ancestorsOf, canHold, entriesIn, entryAt, pagesIn } from '../sidebar/tree.ts'
import { countOf } from '../../words.ts'
import { Dialog } from './dialog.tsx'

type FieldProps = {
  label: string
  value: string
  placeholder?: string
  isName?: boolean
  onChange(value: string): void
}

function Field({ label, value, placeholder, isName, onChange }: FieldProps): ReactNode {
  return (
    <label>
      {label}
      <input
        {...{ value, placeholder }}
        className={isName ? 'name' : undefined}
        spellCheck={!isName}
        autoComplete="off"
        // The name is selected without its folder and ending, to be typed over.
        onFocus={({ target }) =>
          target.setSelectionRange(value.lastIndexOf('/') + 1, value.replace(/\.mdx?$/i, '').length)
        }
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  )
}

type Form = { fields: ReactNode; placement: Placement; title: string }

/** In a plain folder a page is placed by its path. */
function usePathForm(entry: Entry | undefined, parent: Entry): Form {
  const folder = parent.kind === 'page' ? parent.path.replace(/(\/index)?\.\w+$/i, '') : parent.path
  const [path, setPath] = useState(entry?.path ?? (folder && `${folder}/`))
  const names = path.split(/[\\/]/).map((name) => name.trim())
  const fields = (
    <>
      <Field label="File name" isName value={path} placeholder="guides/rate-limits" onChange={setPath} />
      <p>A slash makes a folder. The name gets {entry ? 'its old ending' : '.md'} unless it ends in .md or .mdx.</p>
    </>
  )
  return { fields, title: '', placement: { parent: names.slice(0, -1).filter(Boolean).join('/'), name: names.at(-1)! } }
}

/** In a ReadMe project a page has a slug, and is in a category or under another page. */
function useSlugForm(entry: Entry | undefined, firstParent: Entry): Form {
  const { root } = useDashboard().overview
  const [title, setTitle] = useState('')
  const [slug, setSlug] = useState(entry?.name)
  const [category, setCategory] = useState('')
  // A section that holds no pages itself stands for a new category in it.
  const parentsIn = (section: Entry) =>
    entriesIn(section).filter((each) =>
      entry
        ? canHold(root, each, entry) || (each === section && entriesIn(section).includes(entry))
        : each.holdsPages || each === section,
    )
  const groups = root.children
    .filter((section) => section.holdsPages || section.holdsCategories)
    .map((section) => ({ section, parents: parentsIn(section) }))
    .filter(({ parents }) => parents.length > 0)
  const offered = groups.flatMap(({ parents }) => parents)
  const [parentPath, setParentPath] = useState((offered.includes(firstParent) ? firstParent : offered[0])?.path ?? '')
  const isNewCategory = entryAt(root, parentPath)?.holdsCategories && !entry?.path.match(/^[^/]+\/[^/]+$/)
  const labelOf = (each: Entry) =>
    each.holdsCategories
      ? 'A new category…'
      : '\u2003'.repeat(Math.max(0, ancestorsOf(root, each.path).length - 2)) + each.title

  const name = (slug ?? slugFor(title)).trim()
  const fields = (
    <>
      {!entry && <Field label="Title" value={title} placeholder="Rate limits" onChange={setTitle} />}
      <Field label="Slug" isName value={slug ?? name} placeholder="rate-limits" onChange={setSlug} />
      <label>
        Place it in
        <select value={parentPath} onChange={({ target }) => setParentPath(target.value)}>
          {groups.map(({ section, parents }) => (
            <optgroup key={section.path} label={section.title}>
              {parents.map((each) => (
                <option key={each.path} value={each.path}>
                  {labelOf(each)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      {isNewCategory && <Field label="Name of the category" value={category} onChange={setCategory} />}
    </>
  )
  const parent = isNewCategory ? `${parentPath}/${category.trim()}` : parentPath
  return { fields, title: title.trim(), placement: { parent, name } }
}

type PlaceDialogProps = {
  /** The page to rename or move. Without it, a new page is made. */
  entry?: Entry
  /** Where a new page is to go. By default it goes beside the open one. */
  parent?: string
  onClose(): void
}

/** Asks for a page's name and place, and makes or moves it. */
export function PlaceDialog({ entry, parent, onClose }: PlaceDialogProps): ReactNode {
  const { folder, overview, current = '', open, move } = useDashboard()
  const { root, isReadme } = overview
  const firstParent =
    (parent === undefined ? ancestorsOf(root, entry?.path ?? current)[0] : entryAt(root, parent)) ?? root
  const forms = [usePathForm(entry, firstParent), useSlugForm(entry, firstParent)]
  const { fields, placement, title } = forms[Number(isReadme)]

  async function create(): Promise<void> {
    const path = await createPage({ ...placement, title })
    await folder.refresh('files')
    open(path)
  }

  const children = entry ? pagesIn(entry).length - 1 : 0
  return (
    <Dialog
      title={entry ? `Rename or move “${entry.title}”` : 'New page'}
      action={
        entry
          ? { label: placement.parent === firstParent.path ? 'Rename' : 'Move', run: () => move(entry, placement) }
          : { label: 'Create', run: create }
      }
      onClose={onClose}
    >
      {fields}
      {entry && (
        <p>
          {children > 0 && `It takes the ${countOf(children, 'page')} under it along. `}The project's links to it are
          changed to match.
        </p>
      )}
    </Dialog>
  )
}
