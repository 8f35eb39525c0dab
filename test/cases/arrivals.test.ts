import { sightingOf, withArrivals } from '../../lib/cases/arrivals';
import { afterChange, asOf, UNDECIDED } from '../../lib/cases/decision';
import { afterArrivals } from '../../lib/cases/moves';
import { heardIn } from '../../lib/detectors/signs';
import { aReview } from '../support/reviews';
import { aProductWith, casesOf, complaint, decline, hitsIn, urgent } from './factories';

const [fire] = casesOf([aProductWith('P', [urgent('fire', hitsIn('2025-11', '2025-12', 1))])]);
// Three in ten of its reviews.
const [leaks] = casesOf([aProductWith('P', [complaint('leaks', hitsIn('2025-01', '2025-12', 3))])]);

const [fall] = casesOf([
  aProductWith('P', [decline('2025-01-01', ['leaks']), complaint('leaks', hitsIn('2025-01', '2025-12', 3))]),
]);

const READINGS = {
  B: { mentions: [], urgent: null },
  '.': { mentions: [], urgent: null },
  L: { mentions: [{ theme: { id: 'leaks' }, clause: 0, sentiment: 'negative' }], urgent: null },
  F: { mentions: [], urgent: { class: 'fire', probability: 0.9, text: 'It burned.' } },
};

const closed = (subject, change) =>
  afterChange(UNDECIDED, change, { ...subject, run_id: 'run-1', today: '2026-01-10' });

/** A letter for each review that arrives. */
function after(former, decision, letters, { review_date = '2026-01-10', run_id = 'run-2' } = {}) {
  const sightings = [...letters].map((letter) =>
    sightingOf(
      former,
      'P',
      heardIn(
        aReview({ review_date, review_body: 'It burned. Twice.', star_rating: letter === 'B' ? 1 : 5 }),
        READINGS[letter],
      ),
      run_id,
    ),
  );
  const subject = withArrivals(former, former, sightings);
  return { subject, ...afterArrivals(decision, subject, former, { sightings, run_id }) };
}

test.each([
  ['one report of fire', fire, 'resolved', '....F', {}, 'regressed'],
  ['one without a date', fire, 'resolved', 'F', { review_date: null }, 'regressed'],
  ['one that is older than the decision', fire, 'resolved', 'F', { review_date: '2026-01-09' }, 'resolved'],
  ['one that the person had seen', fire, 'resolved', 'F', { run_id: 'run-1' }, 'resolved'],
  ['one on a snoozed case', fire, 'snoozed', 'F', {}, 'regressed'],
  ['one on a dismissed case', fire, 'dismissed', 'F', {}, 'dismissed'],
  ['two complaints', leaks, 'resolved', 'LL', {}, 'resolved'],
  ['three among few', leaks, 'resolved', 'LLL.......', {}, 'regressed'],
  ['three among many', leaks, 'resolved', `LLL${'.'.repeat(40)}`, {}, 'resolved'],
  ['bad reviews of something else', leaks, 'resolved', 'BBBB', {}, 'resolved'],
  ['the same, where the rating had fallen', fall, 'resolved', 'BBBB', {}, 'regressed'],
  ['as many as before, while it is snoozed', leaks, 'snoozed', 'LLL.......', {}, 'snoozed'],
  ['far more, while it is snoozed', leaks, 'snoozed', 'LLLLLL....', {}, 'regressed'],
])('after %s', (_, subject, status, letters, options, expected) => {
  expect(after(subject, closed(subject, { status }), letters, options).decision.status).toBe(expected);
});

test('the rate after a decision adds up over runs, and a repeated run counts once', () => {
  const first = after(leaks, closed(leaks, { status: 'resolved' }), 'LL..').decision;
  expect(after(leaks, first, 'LL..').decision).toBe(first);

  const { decision, note } = after(leaks, first, 'L.', { run_id: 'run-3' });
  expect(decision).toMatchObject({
    status: 'regressed',
    watch: { before: { reviews: 60, showing: 18 }, after: { reviews: 6, showing: 3 } },
  });
  expect(note).toBe('It is in 3 of the 6 reviews since 2026-01-10.');
});

test('a long calm does not hide an outbreak', () => {
  const calm = after(leaks, closed(leaks, { status: 'resolved' }), '.'.repeat(500)).decision;

  expect(after(leaks, calm, 'LLL..', { run_id: 'run-3' }).decision.status).toBe('regressed');
});

test('a case fades once enough reviews are without it, and comes back with it; a hazard never fades', () => {
  expect(after(leaks, UNDECIDED, '.'.repeat(8)).decision.status).toBe('new');
  expect(after(leaks, UNDECIDED, '.'.repeat(30), { review_date: '2024-01-01' }).decision.status).toBe('new');
  expect(after(fire, UNDECIDED, '.'.repeat(500)).decision.status).toBe('new');

  const faded = after(leaks, UNDECIDED, '.'.repeat(30));
  expect(faded.decision.status).toBe('faded');
  expect(after(faded.subject, faded.decision, 'L.', { run_id: 'run-3' }).decision.status).toBe('faded');
  expect(after(faded.subject, faded.decision, 'LLLLL', { run_id: 'run-3' }).decision.status).toBe('new');
  const reopened = closed(leaks, { status: 'open' });
  expect(after(faded.subject, reopened, '..', { run_id: 'run-3' }).decision.status).toBe('open');
});

test('a faded case comes back although nothing was left of its problem', () => {
  const { subject, decision } = after(leaks, UNDECIDED, '.'.repeat(30));
  const quiet = { ...subject, rate: { reviews: 60, showing: 0 } };

  expect(after(quiet, decision, 'L...', { run_id: 'run-3' }).decision.status).toBe('faded');
  expect(after(quiet, decision, 'LLL.', { run_id: 'run-3' }).decision.status).toBe('new');
});

test('a fall does not fade while its stars stay down, but does afterwards', () => {
  const { subject, decision } = after(fall, UNDECIDED, 'B'.repeat(30));

  expect(decision.status).toBe('new');
  expect(after(subject, decision, '.'.repeat(30), { run_id: 'run-3' }).decision.status).toBe('faded');
});

test('a case that no finding backs still gains its new reviews, and quotes the newest', () => {
  const { subject } = after({ ...fire, is_reported: false }, UNDECIDED, '.F');

  expect(subject).toMatchObject({
    reviews: 3,
    new_reviews: 1,
    last_seen: '2026-01-10',
    quotes: [{ marked: 'It burned.' }],
  });
});

test('assigning opens a new case, a day snoozes it, and it wakes on that day', () => {
  expect(closed(leaks, { assignee: 'Kim' }).status).toBe('open');
  const snoozed = closed(leaks, { until: '2026-02-01' });
  expect(['2026-01-31', '2026-02-01'].map((day) => asOf(snoozed, day).status)).toEqual(['snoozed', 'open']);
});
