import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'

export default defineConfig({
  root: 'fixture',
  plugins: [react()],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
})
