import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App'
import { connectFeed } from './state/feed'
import { load } from './state/loader'
import './styles/index.css'

void load(100_000)
connectFeed()

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
