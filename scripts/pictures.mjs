// Takes the pictures of docs/pictures/, of the app on the demo. CHROMIUM_PATH names the browser to use.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const EXPORT = `Product name,Rating,Date,Comment
Travel kettle,1,2026-03-02,The base began to smoke on the second day.
Travel kettle,5,2026-03-02,Boils two cups in no time and packs small.
Linen shirt,3,2026-03-03,"Lovely cloth, but order a size up."
Linen shirt,good,2026-03-03,Survived the wash.
`;

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const workspace = mkdtempSync(join(tmpdir(), 'reviewops-pictures-'));
const cli = ['dist/reviewops.js', '-w', workspace, '--json'];
execFileSync(process.execPath, [...cli, 'demo']);
const server = spawn(process.execPath, [...cli, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  /** @param {string} name @param {string} selector @returns {Promise<void>} */
  const take = async (name, selector) => {
    await page.locator(selector).first().waitFor();
    await page.waitForLoadState('networkidle');
    await page.screenshot({ path: `docs/pictures/${name}.png`, animations: 'disabled' });
  };
  /** @param {string} name @returns {Promise<void>} */
  const follow = (name) => page.getByRole('link', { name }).first().click();

  await page.goto(JSON.parse((await once(server.stdout, 'data'))[0]).url);
  await page.getByLabel('Working as').fill('Operator');
  await page.keyboard.press('Enter');
  await take('inbox', '.case');
  await follow('Fire, smoke');
  await take('case', '.review mark');
  await follow('Themes');
  await follow('New theme');
  await page.getByLabel('Name').fill('Leaks at the base');
  await page.getByLabel('Example sentences').fill('Water leaks from the base.\nThere is a puddle under it.');
  await page.getByRole('button', { name: 'Preview' }).click();
  await take('theme', '.review mark');
  await follow('Add reviews');
  await page.setInputFiles('input[type=file]', {
    name: 'monday.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(EXPORT),
  });
  await take('first-file', '.mapping');
} finally {
  await browser.close();
  server.kill();
  await once(server, 'exit');
  rmSync(workspace, { recursive: true, force: true });
}
