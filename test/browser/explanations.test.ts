import { NO_EXPLANATIONS } from '../web/explanation-factories';
import { aReport, MARKUP } from '../web/factories';
import { DARK_PHONE, openReport } from './browser';

const marked = aReport({ written: MARKUP });
const text = (page) => page.locator('main').innerText();
const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();

test('an operator goes from a topic to a product and reads a complaint by keyboard, and markup stays text', async () => {
  const { page, problems } = await openReport(marked);
  await page.getByRole('link', { name: 'Topics' }).click();
  await page.getByRole('img', { name: 'Commonest first: lid cracked' }).getByText('too small').waitFor();
  await page.getByRole('link', { name: 'Good reviews' }).click();
  await page.getByRole('link', { name: 'Tea: fresh' }).waitFor();
  await page.goBack();
  await page.getByRole('link', { name: 'Lid, hinge: cracked' }).click();
  await heading(page, 'Lid, hinge: cracked');
  expect(await text(page)).toContain(`The lid and its hinge. ${MARKUP}`);

  await page.getByRole('link', { name: 'Product 1' }).click();
  await heading(page, 'Product 1');
  expect(await text(page)).not.toContain('Mine leaks');
  await page.locator('summary', { hasText: 'leaks' }).press('Enter');
  expect(await text(page)).toContain(`Mine leaks from the first day. ${MARKUP}`);
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await problems()).toEqual([]);
});

test('products are searched by title and by complaint', async () => {
  const { page, go } = await openReport(marked);
  await go('products');
  await page.getByLabel('Search').pressSequentially('leaks p1');
  await page
    .getByRole('status')
    .getByText(/^1 product\b/)
    .waitFor();
  expect(await page.locator('tbody a').allInnerTexts()).toEqual(['Product 1']);
});

test('a category is chosen, also that of the reviews without one', async () => {
  const data = aReport();
  Object.assign(data.explanations.categories[1], { category: null, reviews: 77 });
  const { page, go } = await openReport(data);
  await go('categories');
  await page.getByLabel('Category').selectOption({ label: 'No category' });
  await page.getByText('terms of 77 sampled ones').waitFor();
  expect(await text(page)).toContain('Rising: hinge');
});

const skipped = [
  { analysis: 'topics_of_bad_reviews', reason: 'They need 50 bad reviews.' },
  { analysis: 'vine_bias', reason: 'The reviews have no votes.' },
  { analysis: 'complaints_and_praises', reason: 'The reviews have no stars.' },
];
const models = { category: null, sentiment: null, topics: null };
const sentiment = { scored_by: 'vader', contradicting_reviews: null };
const starless = {
  ...aReport({ findings: [], summary: { skipped, models, sentiment, vine: null } }),
  explanations: NO_EXPLANATIONS,
};

test.each([
  ["a finding's complaints", 'findings?open=rating_decline-0', 'stopped working', marked],
  ['contradicting reviews', 'models?task=sentiment', `I love it. ${MARKUP}`, marked],
  ['a bias of Vine', 'vine', '+30 points', marked],
  ['a category without Vine reviews', 'vine', 'Too few to tell', marked],
  ['a topic without dates', 'topics?open=bad-1', 'Typical reviews', aReport({ months: 0 })],
  ['a product that is left out', 'products?open=other', 'not in this report', starless],
  ['that VADER was used', 'overview', "VADER's lexicon", starless],
  ['what VADER is', 'models?task=sentiment', 'not calibrated', starless],
  ['why there are no topics', 'topics', 'They need 50 bad reviews.', starless],
  ['why there are no complaints', 'categories', 'The reviews have no stars.', starless],
  ['why Vine was skipped', 'vine', 'The reviews have no votes.', starless],
])('a phone shows %s', async (_, screen, expected, data) => {
  const { page, go, problems } = await openReport(data, DARK_PHONE);
  await go(screen);
  expect(await text(page)).toContain(expected);
  expect(await problems()).toEqual([]);
});
