// Real Chromium for the browser tests, from the CHROMIUM variable or from PATH.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const MISSING = 'Chromium was not found: put it on PATH, or set CHROMIUM to its path'
const SLOW = 120_000

const OFF_THE_NETWORK = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return process.env.CHROMIUM || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** Declares a suite that is given `openPage()`. With no Chromium it is skipped, or fails where CI is set. */
export function describeInChromium(name, declare) {
  const executablePath = findChromium()
  if (!executablePath && process.env.CI) {
    test(name, () => {
      throw new Error(MISSING)
    })
    return
  }
  if (!executablePath) process.stderr.write(`Skipped "${name}". ${MISSING}.\n`)
  describe.skipIf(!executablePath)(name, { timeout: SLOW }, () => {
    let browser
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: OFF_THE_NETWORK, timeout: SLOW })
    }, SLOW)
    afterAll(() => browser?.close(), SLOW)
    declare(async () => {
      const page = await browser.newPage()
      page.setDefaultTimeout(SLOW / 2)
      onTestFinished(() => page.close(), SLOW)
      return page
    })
  })
}
