import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import type { CollaborationUser } from 'readme-editor/collaboration'
import type { SaveReport } from '../../protocol.ts'
import { Store } from '../store.ts'

type ConnectionState = {
  isConnected: boolean
  /** The other writers on the page, by client id. */
  others: (Required<CollaborationUser> & { id: number })[]
  /** The server's latest report on saving the file. */
  report: SaveReport
}

const open = new Map<string, Connection>()

addEventListener('beforeunload', (event) => {
  if (event.isTrusted && [...open.values()].some((connection) => connection.hasUnsentEdits)) event.preventDefault()
})

/** This window's link to one shared page. */
export class Connection extends Store<ConnectionState> {
  readonly provider: HocuspocusProvider
  private readonly socket: HocuspocusProviderWebsocket
  private isEdited = false

  static to(path: string): Connection | undefined {
    return open.get(path)
  }

  /** Joins a page. Reuses its connection if that is still open with unsent edits. */
  static join(path: string): Connection {
    if (!open.has(path)) open.set(path, new Connection(path))
    return open.get(path)!
  }

  private constructor(path: string) {
    super({ isConnected: false, others: [], report: {} })
    // The server is local, so reconnect sooner than Hocuspocus's defaults would.
    const retrying = { delay: 250, minDelay: 250, maxDelay: 2000 }
    this.socket = new HocuspocusProviderWebsocket({ url: `ws://${location.host}/api/shared`, ...retrying })
    this.provider = new HocuspocusProvider({
      name: path,
      websocketProvider: this.socket,
      onSynced: () => this.update({ isConnected: true }),
      onClose: () => this.update({ isConnected: false }),
      onStateless: ({ payload }) => this.update({ report: JSON.parse(payload) }),
      onAuthenticationFailed: ({ reason }) => this.update({ report: { failure: reason } }),
      onAwarenessChange: ({ states }) => {
        const others = states
          .filter(({ clientId, user }) => user && clientId !== this.provider.document.clientID)
          .map(({ clientId, user }) => ({ id: clientId, name: user.name, color: user.color }))
        if (JSON.stringify(others) !== JSON.stringify(this.state.others)) this.update({ others })
      },
    })
    this.provider.document.on('update', (_update, origin) => (this.isEdited ||= origin !== this.provider))
    this.provider.attach()
  }

  get hasUnsentEdits(): boolean {
    return this.isEdited && this.provider.hasUnsyncedChanges
  }

  /** Asks the server to sync the file and the shared document now. */
  save(): void {
    if (this.state.isConnected) this.provider.sendStateless('save')
  }

  /** Leaves the page. If there are unsent edits, it stays connected but hidden from other writers. */
  leave(): void {
    if (this.hasUnsentEdits) return this.provider.setAwarenessField('user', null)
    open.delete(this.provider.configuration.name)
    this.provider.destroy()
    this.socket.destroy()
  }
}
