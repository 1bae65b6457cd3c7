import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App'
import { connectFeed } from './state/feed'
import { connectUndoKeys } from './state/history'
import { load } from './state/loader'
import { connectLog } from './state/log'
import './styles/index.css'

connectLog()
connectFeed()
connectUndoKeys()
void load(100_000)

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
