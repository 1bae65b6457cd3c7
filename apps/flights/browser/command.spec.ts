import { expect, test } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import { startSharing } from '../server/sharing'
import { board } from './board'
import { freePort } from './shared'

const answers = (port: number) =>
  fetch(`http://127.0.0.1:${port}`).then(
    () => true,
    () => false,
  )

/** Runs `npm run start:shared`, less its install, in a process group of its own as a terminal does. */
function startShared(webPort: number, sharingPort: number) {
  const args = `run start:shared --ignore-scripts -- --port ${webPort} --strictPort`
  const env = { SHARING_PORT: String(sharingPort), SHARING_FILE: test.info().outputPath('flights') }
  const child = spawn('npm', args.split(' '), {
    cwd: '../..',
    env: { ...process.env, ...env },
    detached: true,
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return {
    output: () => output,
    exitCode: () => child.exitCode,
    'Ctrl+C': () => child.exitCode === null && process.kill(-child.pid!, 'SIGINT'),
    'a signal to npm alone': () => child.kill(),
  }
}

for (const way of ['Ctrl+C', 'a signal to npm alone'] as const) {
  test(`start:shared serves a shared board, and ${way} stops both servers`, async ({ page }) => {
    const ports = [await freePort(), await freePort()] as const
    const command = startShared(...ports)
    try {
      await expect.poll(command.output).toContain(`Sharing on ws://127.0.0.1:${ports[1]}`)
      const app = board(page, `http://127.0.0.1:${ports[0]}`)
      await app.open('10,000')
      await expect(app.connection).toHaveText('Connected')
      expect(await Promise.all(ports.map(answers))).toEqual([true, true])
    } finally {
      command[way]()
    }
    await expect.poll(() => Promise.all(ports.map(answers))).toEqual([false, false])
  })
}

test('start:shared ends with a remedy when the sharing port is taken', async () => {
  const taken = await startSharing(0, test.info().outputPath('other'))
  const command = startShared(await freePort(), taken.address.port)
  try {
    await expect.poll(command.exitCode).toBe(1)
    expect(command.output()).toContain('Set SHARING_PORT to a free port')
  } finally {
    command['Ctrl+C']()
    await taken.stop()
  }
})

test('the sharing server is bound to loopback, and lets in only local pages', async () => {
  const { address, stop } = await startSharing(0, test.info().outputPath('flights'))
  async function statusFor(origin: string) {
    const request = get(`http://127.0.0.1:${address.port}`, {
      headers: {
        origin,
        connection: 'upgrade',
        upgrade: 'websocket',
        'sec-websocket-version': '13',
        'sec-websocket-key': Buffer.alloc(16).toString('base64'),
      },
    })
    const replies = ['upgrade', 'response'].map((event) => once(request, event))
    const [reply] = (await Promise.race(replies)) as [IncomingMessage]
    reply.socket.destroy()
    return reply.statusCode
  }
  try {
    expect(address.address).toBe('127.0.0.1')
    expect(await statusFor('http://localhost:5173')).toBe(101)
    expect(await statusFor('https://localhost.example')).toBe(401)
  } finally {
    await stop()
  }
})
