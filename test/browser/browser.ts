import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { renderReport } from '../../lib/web/render';
import { temporaryFile } from '../support/temporary';

export const DESKTOP = { viewport: { width: 1360, height: 900 }, colorScheme: 'light' };
export const DARK_PHONE = { viewport: { width: 375, height: 740 }, colorScheme: 'dark' };

let browser: Browser;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

export const openReport = (data, device) => openPage(temporaryFile('report.html', renderReport(data)), device);

/** Opens a report from disk. `problems` gives what went wrong so far, and what is wrong with the present screen. */
export async function openPage(path, device = DESKTOP) {
  const url = pathToFileURL(path).href;
  const page = await browser.newPage(device);
  page.setDefaultTimeout(15_000);
  const events = [];
  page.on('console', (message) => events.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => events.push(`error: ${error.message}`));
  page.on('request', (request) => request.url().startsWith(url) || events.push(`request: ${request.url()}`));
  await page.goto(url);

  async function problems() {
    if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })');
    const overflows = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
    const broken = (await page.locator('main').innerText()).match(/\b(undefined|NaN|null|Infinity)\b/g) ?? [];
    return [
      ...events,
      ...violations.map(({ id, nodes }) => `axe: ${id} at ${nodes[0].html}`),
      ...(overflows ? ['the page scrolls sideways'] : []),
      ...broken.map((word) => `the page says ${word}`),
    ];
  }

  async function go(hash) {
    await page.goto(`${url}#${hash}`);
    await page.evaluate('new Promise(requestAnimationFrame)');
  }

  return { page, go, problems };
}
