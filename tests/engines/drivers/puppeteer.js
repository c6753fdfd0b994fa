// Firefox and Chromium, through Puppeteer.
import puppeteer from 'puppeteer-core';
import { PLAIN_HOST, QUIET_CHROMIUM, findBrowser, onPath } from '../../support/browser.js';

const QUIET_FIREFOX = {
  'network.dns.disabled': true,
  'network.dns.localDomains': PLAIN_HOST,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  // Puppeteer would otherwise let a file:// page do more than a user's Firefox does.
  'security.fileuri.strict_origin_policy': true,
};

async function launch(options) {
  const browser = await puppeteer.launch({ headless: true, ...options });
  return {
    close: () => browser.close(),
    async newWindow() {
      const profile = await browser.createBrowserContext();
      const page = await profile.newPage();
      // As WebDriver does. Unanswered, "Leave this page?" would stall every command.
      page.on('dialog', (dialog) => dialog.accept());
      return {
        goto: (url) => page.goto(url),
        reload: () => page.reload(),
        evaluate: (expression) => page.evaluate(expression),
        clickAt: (x, y) => page.mouse.click(x, y),
        async keys(strokes) {
          for (const [way, key] of strokes) await page.keyboard[way](key);
        },
        resize: (width, height) => page.setViewport({ width, height }),
        screenshot: async () => Buffer.from(await page.screenshot()),
        close: () => profile.close(),
      };
    },
  };
}

export function firefox() {
  const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('No Firefox was found. Install firefox-esr, or set FIREFOX_PATH.');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: QUIET_FIREFOX });
}

/** With no sandbox of its own, as under Playwright, since CI runs as root. */
export const chromium = () => launch({ executablePath: findBrowser(), args: [...QUIET_CHROMIUM, '--no-sandbox'] });
