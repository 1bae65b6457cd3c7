import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App'
import { FIRST_FLIGHTS, IS_SHARED } from './mode'
import { connectFeed } from './state/feed'
import { connectUndoKeys } from './state/history'
import { open } from './state/loader'
import { connectLog } from './state/log'
import { connectStorage } from './state/storage'
import './styles/index.css'

connectLog()
connectFeed()
connectUndoKeys()
// Imported on demand, Yjs and its provider stay out of the plain board's bundle.
const known = IS_SHARED
  ? import('./state/sharing').then(({ connectSharing }) => connectSharing())
  : connectStorage()
void open(known, FIRST_FLIGHTS)

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
