import { fitLogistic } from '../../lib/analysis/encoder/regression';
import { BUILT_IN_EXAMPLES } from '../../lib/analysis/urgent/examples/examples';
import { alarmsIn } from '../../lib/analysis/urgent/screen';
import { isHarmless } from '../../lib/analysis/urgent/senses';
import { sentencesToRead, urgentReportIn } from '../../lib/analysis/urgent/urgent-report';
import { logistic } from '../../lib/support/numbers';

const aReview = (body, fields = {}) => ({ review_headline: null, review_body: body, star_rating: 1, ...fields });
const read = (body, fields) => sentencesToRead(aReview(body, fields)).map(({ text }) => text);

test.each([
  ['It CAUGHT FIRE!', ['CAUGHT FIRE']],
  ['A knock-off, and moldy', ['knock-off', 'moldy']],
  ['Two injuries', ['injuries']],
  ['She couldn’t breathe', ['couldn’t breathe']],
  ['It cut my little finger', ['cut my']],
  ['His thumb got pinched', ['pinched']],
  ['Überall SCHIMMEL', ['SCHIMMEL']],
  ["Risque d'étouffement", ['étouffement']],
  ['Это Подделка', ['Подделка']],
  ['USB充電中に発火した', ['発火']],
  ['My Kindle Fire exploded', ['exploded']],
  ['The firewall crashed in the archive', []],
  ['It pinched the table legs', []],
  ['I am sick of trying to burn a DVD on my Kindle Fire', []],
])('the alarm words of %j', (text, words) => {
  expect(alarmsIn(text).map(({ start, end }) => text.slice(start, end))).toEqual(words);
});

test.each([
  ['The jam tastes fake', 'The seller sent fake jam that tastes odd'],
  ['I was shocked at the fee', 'The fence shocked my neighbour'],
  ['The cocoa tasted burnt', 'The cord was burnt and the cocoa tasted odd'],
  ['The hinge fractured within a week', 'I fractured my ankle on the step'],
  ['Who knows whether it is contaminated', 'The batch is contaminated'],
  ['The tap might injure somebody', 'The tap injured somebody'],
  ['The cup fell while my baby slept', 'My baby fell from the seat'],
  ['The lid cracked before my son saw it', 'The lid pinched my son'],
  ['I bought it before my surgery', 'He needed surgery'],
])('%j means no harm, and %j does', (harmless, harmful) => {
  const sensesOf = (text) => alarmsIn(text).map((alarm) => isHarmless(text, alarm));

  expect(sensesOf(harmless)).toEqual([true]);
  expect(sensesOf(harmful)).toEqual([false]);
});

test('only sentences with an alarm word are read, the headline too', () => {
  expect(read('It is red. It sparked. I sent it back.', { review_headline: 'Fake' })).toEqual(['Fake', 'It sparked.']);
});

test('of a long review, the six most alarming sentences are read', () => {
  const sentences = read(`${Array.from({ length: 20 }, (_, i) => `Bulb ${i} burned. `).join('')}It caught fire.`);

  expect(sentences).toHaveLength(6);
  expect(sentences[0]).toBe('It caught fire.');
});

test.each([
  ['Books', 1],
  ['Digital_Video_Download', 1],
  ['Software', 1],
  ['Musical_Instruments', 2],
  ['Video Games', 2],
  ['Bookcases', 2],
  [null, 2],
])('stories and programs can only be pirated: %s has %i sentences read', (category, count) => {
  expect(read('It caught fire. It is a pirated copy.', { product_category: category })).toHaveLength(count);
});

test('a review with no alarm word never reaches the encoder', async () => {
  const encoder = { encode: jest.fn() };

  expect(await urgentReportIn(aReview('It stopped working.'), null, encoder)).toBeNull();
  expect(encoder.encode).not.toHaveBeenCalled();
});

test('the screen passes nearly every example of a report', () => {
  const reports = BUILT_IN_EXAMPLES.filter((example) => example.class !== null);

  expect(reports.filter(({ text }) => read(text).length > 0).length / reports.length).toBeGreaterThan(0.97);
});

test('the regression reaches the optimum, where each weight balances its errors', () => {
  const cases = [2, 1, -1, 0.5, -3].map((x, i) => ({ features: [0, 1], values: [1, x], isPositive: i < 3, weight: 2 }));

  const [a, b] = fitLogistic(cases, 2);

  const pull = (j) =>
    cases.reduce((sum, { values, isPositive }) => sum + 2 * (isPositive - logistic(a + b * values[1])) * values[j], 0);
  expect([a, b]).toEqual([expect.closeTo(pull(0), 1), expect.closeTo(pull(1), 1)]);
});
