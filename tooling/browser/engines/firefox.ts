import { createServer } from 'node:net'
import { launch } from 'puppeteer-core'
import { listen, newHome, programOf } from './machine.ts'
import { newPuppeteerTab } from './puppeteer.ts'

/** Firefox calls out by itself. What these leave on goes to the proxy, which loopback pages bypass. */
const offline = (proxyPort) => ({
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.type': 1,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
})

/** Starts a headless Firefox with a new profile. Puppeteer ends it, also if this process is ended. */
export async function startFirefox() {
  const executablePath = programOf(['firefox-esr', 'firefox'], 'firefox-esr')
  const proxy = createServer((socket) => socket.destroy())
  const extraPrefsFirefox = offline(await listen(proxy))
  const home = newHome()
  let browser
  async function stop() {
    await browser?.close()
    proxy.close()
    home.remove()
  }
  try {
    const options = { executablePath, extraPrefsFirefox, env: home.env, timeout: 180_000 }
    browser = await launch({ browser: 'firefox', ...options })
  } catch (error) {
    await stop()
    throw error
  }

  return { newTab: () => newPuppeteerTab(browser), stop }
}
