import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'
import type { Measurement } from '../measurement'

export const size: Measurement = {
  id: 'size',
  title: '`segstore` plus `segstore/react`, gzipped',
  unit: 'bytes',
  targets: [{ limit: 20_000 }],
  contestants: ['segstore'],
  async run(_, { root, dist }) {
    const script = path.join(root, 'tooling/package/size.js')
    const { stdout } = await promisify(execFile)(process.execPath, [script, dist])
    return Number(stdout)
  },
}
