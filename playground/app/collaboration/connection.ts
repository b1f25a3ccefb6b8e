import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import type { CollaborationUser } from 'readme-editor/collaboration'
import type { SaveReport } from '../../protocol.ts'

export type ConnectionState = {
  isConnected: boolean
  /** The other writers on the page, by client id. */
  others: (Required<CollaborationUser> & { id: number })[]
  /** The server's last word on the file. */
  report: SaveReport
}

const open = new Map<string, Connection>()

addEventListener('beforeunload', (event) => {
  if ([...open.values()].some((connection) => connection.hasUnsentEdits)) event.preventDefault()
})

/** This window's link to one shared page. */
export class Connection {
  readonly provider: HocuspocusProvider
  private readonly socket: HocuspocusProviderWebsocket
  private readonly listeners = new Set<() => void>()
  private state: ConnectionState = { isConnected: false, others: [], report: {} }
  private isEdited = false

  static to(path: string): Connection | undefined {
    return open.get(path)
  }

  /** Joins a page. Edits that were left unsent there are still in it. */
  static join(path: string): Connection {
    if (!open.has(path)) open.set(path, new Connection(path))
    return open.get(path)!
  }

  private constructor(path: string) {
    // A server on this machine can be asked again sooner than Hocuspocus would.
    const retrying = { delay: 250, minDelay: 250, maxDelay: 2000 }
    this.socket = new HocuspocusProviderWebsocket({ url: `ws://${location.host}/api/shared`, ...retrying })
    this.provider = new HocuspocusProvider({
      name: path,
      websocketProvider: this.socket,
      onSynced: () => this.change({ isConnected: true }),
      onClose: () => this.change({ isConnected: false }),
      onStateless: ({ payload }) => this.change({ report: JSON.parse(payload) }),
      onAuthenticationFailed: ({ reason }) => this.change({ report: { failure: reason } }),
      onAwarenessChange: ({ states }) => {
        const others = states
          .filter(({ clientId, user }) => user && clientId !== this.provider.document.clientID)
          .map(({ clientId, user }) => ({ id: clientId, name: user.name, color: user.color }))
        if (JSON.stringify(others) !== JSON.stringify(this.state.others)) this.change({ others })
      },
    })
    this.provider.document.on('update', (_update, origin) => (this.isEdited ||= origin !== this.provider))
    this.provider.attach()
  }

  get hasUnsentEdits(): boolean {
    return this.isEdited && this.provider.hasUnsyncedChanges
  }

  getState = (): ConnectionState => this.state

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Asks the server to bring the file and the page in line now. */
  save(): void {
    if (this.state.isConnected) this.provider.sendStateless('save')
  }

  /** Leaves the page. With edits still to send, it stays connected unseen. */
  leave(): void {
    if (this.hasUnsentEdits) return this.provider.setAwarenessField('user', null)
    open.delete(this.provider.configuration.name)
    this.provider.destroy()
    this.socket.destroy()
  }

  private change(part: Partial<ConnectionState>): void {
    this.state = { ...this.state, ...part }
    for (const listener of this.listeners) listener()
  }
}
