import { type Change, diffLines } from 'diff'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import type { PageFile } from '../../protocol.ts'
import type { OpenPage } from '../files/open-page.ts'
import { Dialog } from './dialog.tsx'

/** Past this many differing lines the versions are shown unmarked, because finding them takes too long. */
const MAX_DIFFERENCES = 2000

function Version({ title, parts }: { title: string; parts: Partial<Change>[] }): ReactNode {
  const source = useRef<HTMLPreElement>(null)
  useEffect(() => {
    // The dialog has no layout until the effect that opens it has run.
    requestAnimationFrame(() => source.current?.querySelector('mark')?.scrollIntoView({ block: 'center' }))
  }, [])
  const marked = parts.filter(({ added, removed }) => added || removed).length
  return (
    <section aria-label={title}>
      <h3>
        {title}
        {marked > 1 && ` · ${marked} places are marked`}
      </h3>
      <pre ref={source} tabIndex={0}>
        {parts.map(({ value, added, removed }, index) => (added || removed ? <mark key={index}>{value}</mark> : value))}
      </pre>
    </section>
  )
}

/** Shows the writer's text beside a file that changed under it, and lets them choose. */
export function ConflictDialog({ page, text, onDisk }: { page: OpenPage; text: string; onDisk: PageFile }): ReactNode {
  const { encoding, version } = onDisk
  const parts = useMemo(() => diffLines(onDisk.text, text, { maxEditLength: MAX_DIFFERENCES }), [onDisk, text])
  const onClose = () => page.dismissConflict()
  if (version === null) {
    return (
      <Dialog
        title="The file is gone"
        actions={[{ label: 'Save it again', run: () => page.save({ version }) }]}
        onClose={onClose}
      >
        <p>{page.path} was moved or deleted after you opened it.</p>
      </Dialog>
    )
  }
  return (
    <Dialog
      wide
      title="The file changed on disk"
      cancel="Keep editing"
      actions={[
        { label: 'Use the version on disk', run: () => page.revertTo(onDisk) },
        { label: 'Save my version', run: () => page.save({ encoding, version }) },
      ]}
      onClose={onClose}
    >
      <p>Something else changed {page.path} after you opened it. The version that you do not choose is dropped.</p>
      <div className="versions">
        <Version title="On disk" parts={parts?.filter(({ added }) => !added) ?? [{ value: onDisk.text }]} />
        <Version title="Yours" parts={parts?.filter(({ removed }) => !removed) ?? [{ value: text }]} />
      </div>
    </Dialog>
  )
}
