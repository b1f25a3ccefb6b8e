/// <reference types="vite/client" />
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import 'readme-editor/style.css'
import { Dashboard } from './dashboard.tsx'
import { Folder } from './files/folder.ts'
import './styles/base.css'
import './styles/dashboard.css'
import './styles/dialog.css'
import './styles/sidebar.css'

const root = createRoot(document.getElementById('root')!)

Folder.load().then(
  (folder) => {
    root.render(
      <StrictMode>
        <Dashboard folder={folder} />
      </StrictMode>,
    )
  },
  (error: Error) => root.render(<p role="alert">The pages could not be listed. {error.message}</p>),
)
