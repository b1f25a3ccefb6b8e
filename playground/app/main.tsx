/// <reference types="vite/client" />
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import 'readme-editor/style.css'
import { Dashboard } from './dashboard.tsx'
import { listPages } from './files/api.ts'
import { Drafts } from './files/drafts.ts'
import './styles/base.css'
import './styles/dashboard.css'
import './styles/dialog.css'

const root = createRoot(document.getElementById('root')!)

listPages().then(
  (listing) => {
    const drafts = new Drafts(listing.folder)
    addEventListener('visibilitychange', () => drafts.store())
    addEventListener('beforeunload', (event) => {
      if (!drafts.store()) event.preventDefault()
    })
    root.render(
      <StrictMode>
        <Dashboard firstListing={listing} drafts={drafts} />
      </StrictMode>,
    )
  },
  (error: Error) => root.render(<p role="alert">The pages could not be listed. {error.message}</p>),
)
