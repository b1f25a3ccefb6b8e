import { isPageAddress } from '../../extensions/link/address.ts'
import type { DocumentContext } from './context.ts'

/** Gives a reader's click on a link to another page to the host's `onOpenLink`, in place of the browser. */
export function followPageLink({ host, readOnly }: DocumentContext, event: MouseEvent): boolean {
  const href = (event.target as Element).closest('a')?.dataset.address
  if (!readOnly || !href || !host.props.onOpenLink || !isPageAddress(href) || event.defaultPrevented) return false
  event.preventDefault()
  host.guard(() => host.props.onOpenLink?.(href))
  return true
}
