import { createContext, useContext } from 'react'
import type { Comparison, Entry, Listing, Overview, Placement, ServerEvent, Spot } from '../protocol.ts'
import type { Folder } from './files/folder.ts'

/** A place to show in a page once it is open. */
export type Target = { heading: string } | Omit<Spot, 'path'>

/** A question that the dashboard asks in a dialog. */
export type Question =
  | { kind: 'create'; parent?: string }
  | { kind: 'move' | 'delete'; entry: Entry }
  | { kind: 'deleted' }
  | { kind: 'name'; onNamed?(name: string): void }

/** What every part of the dashboard can read and do. */
export type Dashboard = {
  folder: Folder
  listing: Listing
  overview: Overview
  ticks: Record<ServerEvent, number>
  /** The path of the open page. */
  current?: string
  target?: Target
  open(path: string, target?: Target): void
  ask(question: Question): void
  /** Moves an entry and says so, or throws why it was not moved. */
  move(entry: Entry, to: Placement): Promise<void>
  /** Shows a short message, with a way to undo what it tells of. */
  tell(message: string, undo?: () => Promise<unknown>): void

  /** The git revision that Changes compares with, in place of the file on disk. */
  revision?: string
  comparison: { value?: Comparison; error?: Error }
  compareWith(revision: string | undefined): void

  author?: string
  isSuggesting: boolean
  setSuggesting(isSuggesting: boolean): void
}

/** Gives the dashboard to its parts. */
export const DashboardContext = createContext<Dashboard>(undefined!)

/** The dashboard that a component is in. */
export const useDashboard = (): Dashboard => useContext(DashboardContext)
