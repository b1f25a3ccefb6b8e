import { ReadmeEditor } from 'readme-editor'
import { toHtml } from 'readme-editor/html'
import { load } from '../store.js'

export const dynamic = 'force-dynamic'

export default async function Read() {
  return (
    <>
      <ReadmeEditor value={await load()} readOnly />
      <footer className="rme" dangerouslySetInnerHTML={{ __html: toHtml('From __plain__ Node') }} />
    </>
  )
}
