import { redirect } from 'next/navigation'
import { ReadmeEditor } from 'readme-editor'
import { load, store } from '../store.js'

export const dynamic = 'force-dynamic'

async function save(data) {
  'use server'
  await store(data.get('body'))
  redirect('/read')
}

export default async function Edit() {
  return (
    <form action={save}>
      <ReadmeEditor name="body" defaultValue={await load()} required />
      <button>Publish</button>
    </form>
  )
}
