import { DEMO_STORIES, demoReviews } from '../../lib/reviews/demo/generate';
import { startReceiver } from '../alerts/receiver';
import { startServeWith } from '../api/server';
import { tsvOf } from '../support/reviews';
import { temporaryFolder } from '../support/temporary';
import { MARKUP } from '../web/factories';
import { DARK_PHONE, openAddress, openPage } from './browser';

jest.setTimeout(900_000);
const RUN = { timeout: 600_000 };

const { urgent_report: fire, rating_decline: kettle } = DEMO_STORIES;
const today = new Date().toISOString().slice(0, 10);
/** The demo's shop, ending today. */
const shift = Date.parse(today) - Date.parse('2026-01-01');
const shop = demoReviews()
  .filter(({ product_id }) => product_id === fire.product_id || product_id === kettle.product_id)
  .map((it) => ({ ...it, review_date: new Date(Date.parse(it.review_date) + shift).toISOString().slice(0, 10) }));
const laterReview = (product_id, review_id, review_body) => ({
  ...shop.find((it) => it.product_id === product_id),
  review_id,
  review_headline: 'Again',
  review_body,
  // Not before the day of a decision, even if the test passes midnight.
  review_date: new Date(Date.now() + 3_600_000).toISOString().slice(0, 10),
  star_rating: 1,
});
const later = [
  laterReview(fire.product_id, 'LATE1', `It caught fire on my desk, write to jo@mail.example <!channel>. ${MARKUP}`),
  laterReview(kettle.product_id, 'LATE2', 'It whistles like a train whenever it boils.'),
];

const workspace = temporaryFolder();
let [server, receiver] = [];

beforeAll(async () => {
  receiver = await startReceiver();
  server = await startServeWith({ ...receiver.variables, REVIEWOPS_ENCODER: 'english' }, workspace);
});
afterAll(() => receiver.close());

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, content],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

const heading = (page, name, options) => page.getByRole('heading', { level: 1, name }).waitFor(options);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).first().click();
const told = (page, text, options) => page.locator('.toast').getByText(text).waitFor(options);

test('a week: a file, a fire that is assigned and resolved, a theme, a later file, the regress and its one alert', async () => {
  const { page, problems } = await openAddress(`${server.url}/`);
  await heading(page, 'Start with your reviews');
  await page.getByLabel('Working as').fill('Ola');
  await page.keyboard.press('Enter');
  await drop(page, 'monday.tsv', tsvOf(shop));
  await page.getByText(`${shop.length} reviews`).waitFor();
  expect(await problems()).toEqual([]);
  await press(page, 'Add 1 file');
  await page.getByRole('progressbar').waitFor();
  await told(page, `Added ${shop.length} reviews`, RUN);
  await heading(page, 'Inbox');
  expect(await problems()).toEqual([]);

  await page.keyboard.press('j');
  await page.keyboard.press('Enter');
  await heading(page, 'Fire, smoke or sparks');
  await page.getByLabel('Assignee').fill('Kim');
  await press(page, 'Assign');
  await page.getByText('Marked as open, assigned to Kim').waitFor();
  await page.getByLabel('Note').fill(`The batch is recalled. ${MARKUP}`);
  await press(page, 'Add note');
  await page.getByText(`The batch is recalled. ${MARKUP}`).waitFor();
  await press(page, 'Resolve');
  await page.getByText('No review has come since').waitFor();
  await page.locator('.review mark').nth(1).waitFor();
  expect(await problems()).toEqual([]);
  const caseAddress = page.url();

  await follow(page, 'Themes');
  await follow(page, 'New theme');
  await page.getByLabel('Name').fill('Whistles or leaks');
  await page
    .getByLabel('Example sentences')
    .fill('It makes a whistling sound as it boils.\nWater leaks from the base.');
  const [about] = await page.getByLabel('It is about the').selectOption({ index: 1 });
  await press(page, 'Preview');
  await page.getByText(/It catches \d+ of/).waitFor(RUN);
  expect(await page.locator('.review mark').first().innerText()).toMatch(/leak|water/i);
  expect(await problems()).toEqual([]);
  await press(page, 'Save theme');
  await page.getByRole('button', { name: 'Apply now' }).waitFor();
  await follow(page, 'Whistles or leaks');
  await heading(page, 'Whistles or leaks');
  expect(await page.getByLabel('It is about the').inputValue()).toBe(about);

  await drop(page, 'friday.tsv', tsvOf(later));
  await press(page, 'Add 1 file');
  await told(page, 'Added 2 reviews', RUN);
  await page.locator('.case', { hasText: 'Regressed' }).getByRole('link', { name: 'Fire' }).click();
  await page.getByText('It is in 1 of the 1 review since').waitFor();
  await page.locator('.review').first().getByText('It caught fire on my desk').waitFor();
  expect(await page.locator('.event strong').allInnerTexts()).toEqual(['reviewops', 'Ola', 'Ola', 'Ola', 'reviewops']);
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await problems()).toEqual([]);

  const [summary, ...news] = receiver.bodies();
  expect(summary.type).toBe('summary');
  expect(news.filter(({ type }) => type !== 'digest')).toMatchObject([
    {
      type: 'case.regressed',
      cases: [{ url: caseAddress, quote: expect.stringContaining('write to (e-mail)') }],
    },
  ]);
  const themed = (await server.get('/v1/reviews?theme=Whistles or leaks'.replaceAll(' ', '+'))).body.reviews;
  expect(themed.map(({ review_id }) => review_id)).toContain('LATE2');
});

test('the inbox works by keyboard and in bulk, keeps its filters in the address, and undoes', async () => {
  const { page } = await openAddress(`${server.url}/`);
  const rows = page.locator('.case');
  await rows.first().waitFor();
  const all = await rows.count();

  for (const key of ['j', 'd']) await page.keyboard.press(key);
  await told(page, '1 case dismissed');
  await page.keyboard.press('z');
  await rows.first().getByText('Regressed').waitFor();

  await page.getByLabel('Select all').check();
  await page.getByText('Snooze', { exact: true }).click();
  await press(page, 'A week');
  await page.getByText('Nothing needs work').waitFor();
  await press(page, 'Undo');
  await rows.nth(all - 1).waitFor();

  await page.getByLabel('Assignee').selectOption('Kim');
  await page.reload();
  await rows.first().waitFor();
  expect(await rows.count()).toBe(1);
});

test("a change that comes after a colleague's is refused, and the page shows theirs", async () => {
  const [{ id }] = (await server.get('/v1/cases')).body.cases;
  const { page } = await openAddress(`${server.url}/#cases?open=${id}`);
  await heading(page, 'Fire');

  await server.patch(`/v1/cases/${id}`, { assignee: 'Noor' }, { 'reviewops-user': 'Noor' });
  await press(page, 'Dismiss');

  await told(page, 'Noor has changed the case meanwhile');
  await page.getByText('Assigned to Noor').waitFor();
});

test('reviews are found by meaning, corrected and saved; a file that is no reviews says why', async () => {
  const { page } = await openAddress(`${server.url}/#reviews`);
  await page.getByLabel('Search').fill('burst into flames');
  await press(page, 'By meaning');
  await page.getByText('Nearest first').waitFor(RUN);
  expect(await page.locator('.review mark').first().innerText()).toMatch(/fire|flame|smok/);

  await page.getByRole('button', { name: 'Not urgent' }).first().click();
  await told(page, 'Noted as not urgent');
  expect((await server.get('/v1/themes')).body).toMatchObject({ corrections: 1, is_applied: false });

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download CSV')]);
  expect(download.suggestedFilename()).toBe('reviews.csv');

  await drop(page, 'rota.csv', 'when,who\nMonday,nobody\n');
  await page.locator('.notice', { hasText: 'rota.csv' }).waitFor();
  expect(await page.getByRole('button', { name: /^Add \d/ }).count()).toBe(0);
});

test('on a phone in the dark every screen is sound, and each count leads to as many reviews', async () => {
  const [{ id }] = (await server.get('/v1/cases')).body.cases;
  const { page, go, problems } = await openAddress(`${server.url}/`, DARK_PHONE);
  const product = `products?open=${kettle.product_id}`;
  let checked = 0;
  for (const screen of [
    'cases',
    `cases?open=${id}`,
    'reviews',
    'products',
    product,
    `${product}&brief=1`,
    'themes',
    'themes?open=leaks',
    'add',
  ]) {
    await go(screen);
    expect([screen, await problems()]).toEqual([screen, []]);
    const counts = await page
      .locator('main a[href^="#reviews?"]')
      .evaluateAll((links) => links.map((it) => [it.hash, it.textContent]));
    for (const [hash, text] of counts.filter(([, label]) => /\d/.test(label)).slice(0, 6)) {
      const { total } = (await server.get(`/v1/${hash.slice(1)}`)).body;
      expect([hash, total]).toEqual([hash, Number(/\d[\d,]*/.exec(text)[0].replaceAll(',', ''))]);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(10);
});

test('the offline report has the same inbox, and nothing to press', async () => {
  const { run_id } = (await server.get('/v1/status')).body.run;
  const { page, problems } = await openPage(`${workspace}/runs/${run_id}/report.html`);

  await page.locator('.case', { hasText: 'Regressed' }).getByRole('link').click();
  await page.getByText('What customers wrote').waitFor();

  expect(await page.locator('main').getByRole('button').count()).toBe(0);
  expect(await page.locator('main').innerText()).not.toContain('The batch is recalled');
  expect(await problems()).toEqual([]);
});
