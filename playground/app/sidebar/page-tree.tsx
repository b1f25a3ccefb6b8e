import { ChevronRight, Ellipsis, EyeOff } from 'lucide'
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import type { Entry, Placement } from '../../protocol.ts'
import { useDashboard } from '../context.ts'
import { Icon } from '../icon.tsx'
import { PageLink } from './page-link.tsx'
import { type MenuItem, RowMenu } from './row-menu.tsx'
import { ancestorsOf, entryAt, pagesIn, placementByStep, titleAt } from './tree.ts'
import { useDrag } from './use-drag.ts'

/** A larger project starts with its folders closed, and a longer list is shown in parts, so that few rows are drawn. */
const MANY_PAGES = 300

const bringIntoView = (link: HTMLElement | null) => void link?.scrollIntoView({ block: 'nearest' })

const isMovablePage = ({ kind, isFixed }: Entry) => kind === 'page' && !isFixed

const UNSAVED = <i className="unsaved-mark" role="img" aria-label="unsaved" />

/** Which entries show their children. Those that hold the open page are opened when it is. */
function useExpanded(root: Entry, current = ''): [(entry: Entry) => boolean, (entry: Entry) => void] {
  const [chosen, setChosen] = useState<Record<string, boolean>>({})
  const isLarge = useMemo(() => pagesIn(root).length > MANY_PAGES, [root])
  const trail = JSON.stringify([current, ...ancestorsOf(root, current).map(({ path }) => path)])
  const [openedTrail, setOpenedTrail] = useState<string>()
  if (trail !== openedTrail) {
    setOpenedTrail(trail)
    setChosen({ ...chosen, ...Object.fromEntries(JSON.parse(trail).map((path: string) => [path, true])) })
  }
  const isExpanded = ({ path, kind }: Entry) =>
    Object.hasOwn(chosen, path) ? chosen[path] : kind === 'section' || (kind === 'folder' && !isLarge)
  return [isExpanded, (entry) => setChosen({ ...chosen, [entry.path]: !isExpanded(entry) })]
}

/** The project's pages in their order, with the ways to move, add and delete them. */
export function PageTree({ unsaved }: { unsaved: string[] }): ReactNode {
  const { overview, current, ask, move, tell } = useDashboard()
  const { root } = overview
  const [isExpanded, toggle] = useExpanded(root, current)
  const [shownWhole, setShownWhole] = useState<string[]>([])
  const [menu, setMenu] = useState<{ entry: Entry; anchor: HTMLElement }>()
  const moveOrTell = (entry: Entry, to: Placement) => move(entry, to).catch(({ message }) => tell(message))
  const dragPropsOf = useDrag(root, moveOrTell)

  // A browser takes the focus from an element that is moved, as React moves a row that goes down.
  const focused = useRef<Element>(null)
  useEffect(() => {
    if (focused.current instanceof HTMLElement && document.activeElement === document.body) focused.current.focus()
    focused.current = null
  }, [root])

  function stepOf(entry: Entry, step: -1 | 1): MenuItem['run'] {
    const to = placementByStep(root, entry, step)
    if (!to) return
    return () => {
      focused.current = document.activeElement
      void moveOrTell(entry, to)
    }
  }

  const itemsOf = (entry: Entry): MenuItem[] => [
    { label: 'New page inside…', run: entry.holdsPages && (() => ask({ kind: 'create', parent: entry.path })) },
    { label: 'Rename or move…', keys: 'F2', run: isMovablePage(entry) && (() => ask({ kind: 'move', entry })) },
    { label: 'Move up', keys: 'Alt ↑', run: stepOf(entry, -1) },
    { label: 'Move down', keys: 'Alt ↓', run: stepOf(entry, 1) },
    { label: 'Delete…', keys: 'Delete', run: isMovablePage(entry) && (() => ask({ kind: 'delete', entry })) },
  ]

  function runKey(event: KeyboardEvent, entry: Entry): void {
    const pressed = `${event.altKey ? 'Alt ' : ''}${{ ArrowUp: '↑', ArrowDown: '↓' }[event.key] ?? event.key}`
    const item = itemsOf(entry).find(({ keys }) => keys === pressed)
    if (!item) return
    event.preventDefault()
    if (item.run) item.run()
  }

  const pageLink = ({ path, title, hidden, method }: Pick<Entry, 'path' | 'title' | 'hidden' | 'method'>) => (
    <PageLink
      ref={path === current ? bringIntoView : undefined}
      path={path}
      className="row-name"
      title={path}
      draggable={false}
      aria-current={path === current && 'page'}
      data-hidden={hidden || undefined}
    >
      <span>{title}</span>
      {method && (
        <small className="method" data-method={method}>
          {method}
        </small>
      )}
      {hidden && <Icon shape={EyeOff} label="hidden" />}
      {unsaved.includes(path) && UNSAVED}
    </PageLink>
  )

  function row(entry: Entry): ReactNode {
    const { kind, title, children } = entry
    const toggling = { 'aria-expanded': isExpanded(entry), onClick: () => toggle(entry) }
    const hasUnsavedInside = !isExpanded(entry) && unsaved.some((path) => ancestorsOf(root, path).includes(entry))
    return (
      <li key={entry.path}>
        <div className="row" data-kind={kind} onKeyDown={(event) => runKey(event, entry)} {...dragPropsOf(entry)}>
          {kind === 'page' && children.length > 0 && (
            <button className="row-toggle" aria-label={`Pages under ${title}`} {...toggling}>
              <Icon shape={ChevronRight} />
            </button>
          )}
          {kind === 'page' ? (
            pageLink(entry)
          ) : (
            <button className="row-name" {...toggling}>
              <Icon shape={ChevronRight} />
              <span>{title}</span>
            </button>
          )}
          {hasUnsavedInside && UNSAVED}
          {(entry.holdsPages || isMovablePage(entry)) && (
            <button
              className="row-menu"
              aria-label={`Actions for ${title}`}
              aria-haspopup="menu"
              aria-expanded={menu?.entry === entry}
              onClick={({ currentTarget }) =>
                setMenu(menu?.entry === entry ? undefined : { entry, anchor: currentTarget })
              }
            >
              <Icon shape={Ellipsis} />
            </button>
          )}
        </div>
        {children.length > 0 && isExpanded(entry) && list(entry)}
      </li>
    )
  }

  function list({ path, children }: Entry): ReactNode {
    const trail = [current, ...ancestorsOf(root, current ?? '').map((each) => each.path)]
    const shown = shownWhole.includes(path)
      ? children
      : children.filter((child, index) => index < MANY_PAGES || trail.includes(child.path))
    return (
      <ul>
        {shown.map(row)}
        {shown.length < children.length && (
          <li className="row">
            <button className="row-name" onClick={() => setShownWhole([...shownWhole, path])}>
              Show all {children.length.toLocaleString('en')}
            </button>
          </li>
        )}
      </ul>
    )
  }

  // A draft is listed even when its file is gone, so that it can be found.
  const orphans = unsaved.filter((path) => !entryAt(root, path))
  return (
    <nav className="page-tree" aria-label="Pages" {...dragPropsOf(root)}>
      {orphans.length > 0 && (
        <>
          <h2>Unsaved, with no file</h2>
          <ul>
            {orphans.map((path) => (
              <li key={path} className="row" data-kind="page">
                {pageLink({ path, title: titleAt(root, path) })}
              </li>
            ))}
          </ul>
        </>
      )}
      {list(root)}
      {menu && (
        <RowMenu
          key={menu.entry.path}
          anchor={menu.anchor}
          label={menu.entry.title}
          items={itemsOf(menu.entry)}
          onClose={() => setMenu(undefined)}
        />
      )}
    </nav>
  )
}
