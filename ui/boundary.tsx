import { Component, type ReactNode } from 'react'

interface BoundaryProps {
  onError(error: unknown): void
  /** A part that failed is tried again when this changes. */
  retryOn?: unknown
  children: ReactNode
}

/** Reports a part that fails to render and leaves it out, so that the page itself stays on screen. */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  state = { hasFailed: false }

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true }
  }

  componentDidCatch(error: unknown): void {
    this.props.onError(error)
  }

  componentDidUpdate(before: BoundaryProps, { hasFailed }: { hasFailed: boolean }): void {
    // oxlint-disable-next-line react/no-did-update-set-state
    if (hasFailed && before.retryOn !== this.props.retryOn) this.setState({ hasFailed: false })
  }

  render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}
