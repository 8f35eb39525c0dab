import { FINDING_KINDS } from '../../lib/detectors/kinds';
import { aFinding, aQuote, aReport, findingsOfEachKind, MARKUP } from '../web/factories';
import { DARK_PHONE, DESKTOP, openReport } from './browser';

const SCREENS = [
  'overview',
  'findings',
  'products',
  'products?open=P0',
  'categories',
  'topics',
  'topics?side=good',
  'topics?open=bad-1',
  'vine',
  'profile',
  'models',
  'models?task=sentiment',
  'data',
  ...FINDING_KINDS.map((kind) => `findings?open=${kind}-0`),
];

const marked = aFinding('language_shift', 99, {
  product_title: `Teapot ${MARKUP}`,
  reason: MARKUP,
  quotes: [aQuote({ headline: MARKUP, text: `The Lid cracked. ${MARKUP}` })],
});

const busy = (summary = {}) =>
  aReport({
    findings: [...findingsOfEachKind(10), marked],
    summary: { warnings: [`Many rows were rejected. ${MARKUP}`], ...summary },
    changes: {
      previous_run_id: 'run-1',
      new_ids: [marked.id, 'rating_decline-1'],
      gone_count: 1,
      gone: [aFinding('misfiled_review', 77)],
    },
  });

const titles = (page) => page.locator('.findings a').allInnerTexts();
const status = (page, text) => page.getByRole('status').getByText(text).waitFor();

test('an operator searches, filters and opens a finding, and its markup stays text', async () => {
  const { page, problems } = await openReport(busy());
  await page.getByRole('link', { name: 'All findings' }).click();
  await page.getByLabel('Kind').selectOption('language_shift');
  await status(page, '11 of 61 findings');
  await page.getByLabel('Category').selectOption('Category_1');
  await status(page, '6 of 61 findings');
  await page.getByLabel('Search').pressSequentially('teapot <b>');
  await status(page, '1 of 61 findings');
  expect(await problems()).toEqual([]);

  await page.getByRole('link', { name: 'Teapot' }).click();
  await page.getByRole('heading', { level: 1, name: marked.product_title }).waitFor();
  expect(await page.locator('blockquote').first().innerText()).toContain(`The Lid cracked. ${MARKUP}`);
  expect(await page.locator('mark').allInnerTexts()).toContain('Lid cracked');
  expect(await page.locator('main img, main b').count()).toBe(0);
  const chart = page.getByRole('img', { name: 'with the change in June 2025 marked' });
  await chart.getByText('Since Jun 2025').waitFor();
  await chart.hover();
  await chart.getByText('This product:').waitFor();
  expect(await problems()).toEqual([]);

  await page.getByRole('link', { name: 'Back to findings' }).click();
  await status(page, '1 of 61 findings');
  await page.reload();
  expect(await page.getByLabel('Search').inputValue()).toBe('teapot <b>');
  expect(await titles(page)).toEqual([marked.product_title]);
});

test('the overview leads to what is new, and names what is gone', async () => {
  const { page } = await openReport(busy());
  await page.getByText('Gone: Product 77').waitFor();
  await page.getByRole('link', { name: '2 new findings' }).click();
  await status(page, '2 of 61 findings');
  expect(await titles(page)).toEqual(['Product 1', marked.product_title]);
});

test('the list is paged and sorted, and works by keyboard', async () => {
  const { page, go } = await openReport(busy());
  await go('findings?page=2');
  await page.getByRole('link', { name: 'Next' }).press('Enter');
  await page.getByText('Page 3 of 3').waitFor();
  expect(await titles(page)).toHaveLength(11);

  await page.getByLabel('Sort by').selectOption('reviews');
  await page.getByText('Page 1 of 3').waitFor();
  await page.getByLabel('New only').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { level: 1, name: 'Teapot' }).waitFor();
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').innerText()).toContain('Back to findings');
});

test.each([
  ['a desktop', DESKTOP],
  ['a phone in the dark', DARK_PHONE],
])('on %s every screen is sound and says that the data is synthetic', async (_, device) => {
  const { page, go, problems } = await openReport(busy({ synthetic: true }), device);
  for (const screen of SCREENS) {
    await go(screen);
    expect([screen, await problems()]).toEqual([screen, []]);
    expect(await page.getByText('Synthetic demo data').isVisible()).toBe(true);
  }
  await go('models');
  expect(await page.getByText('say nothing about quality').isVisible()).toBe(true);
});

const skipped = [{ analysis: 'rating_decline', reason: 'The reviews have no dates.' }];
const bare = aReport({ findings: [], months: 0, categories: 1, summary: { skipped } });
const undated = aReport({ months: 0 });
const large = aReport({
  findings: findingsOfEachKind(1, { product_title: 'Unbroken'.repeat(60) }),
  months: 240,
  categories: 31,
});
const partial = aReport({ summary: { findings: { ...undated.summary.findings, misfiled_review: 5000 } } });

test.each([
  ['a skipped analysis', 'overview', 'The reviews have no dates.', bare],
  ['no findings', 'findings', 'does not mean that all is well', bare],
  ['no dates', 'profile', 'nothing to chart by month', bare],
  ['no model', 'models', 'No category model', bare],
  ['a product without dates', 'findings?open=misfiled_review-0', 'both a date and stars', undated],
  ['a stale link', 'findings?open=other&page=x&sort=constructor', 'not in this report', undated],
  ['a search without results', 'findings?q=%25(', 'Nothing matches', undated],
  ['findings that were left out', 'findings', '12 highest ranked of 5,010 findings', partial],
  ['a very long title', 'findings?open=rating_decline-0', 'Unbroken', large],
  ['240 months', 'profile', 'From Jan 2006', large],
  ['31 categories', 'models', '31 categories', large],
])('a phone copes with %s', async (_, screen, text, data) => {
  const { page, go, problems } = await openReport(data, DARK_PHONE);
  await go(screen);
  expect(await page.locator('main').innerText()).toContain(text);
  expect(await page.locator('main').innerText()).not.toContain('Synthetic');
  expect(await problems()).toEqual([]);
});
