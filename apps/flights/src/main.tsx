import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App'
import { connectFeed } from './state/feed'
import { connectUndoKeys } from './state/history'
import { open } from './state/loader'
import { connectLog } from './state/log'
import { connectStorage } from './state/storage'
import './styles/index.css'

connectLog()
connectFeed()
connectUndoKeys()
void open(connectStorage(), 100_000)

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
