import { slackMessage, teamsMessage, textMessage, webhookMessage } from '../../lib/alerts/formats';
import { noticesOf } from '../../lib/alerts/notices';
import { safeText } from '../../lib/alerts/safe-text';
import { UNDECIDED } from '../../lib/cases/decision';
import { aProductWith, casesOf, complaint, hitsIn, urgent } from '../cases/factories';

const APP = 'https://app.invalid/';
const hits = hitsIn('2025-10', '2025-12', 3);
const fires = (count) => Array.from({ length: count }, (_, i) => aProductWith(`Oven${i}`, [urgent('fire', hits)]));
const leak = aProductWith('Kettle', [complaint('leaks', hits)]);

function noticesAfter(before, products, decisions = {}) {
  const formers = before && casesOf(before);
  const previous = formers && { run_id: 'run-1', cases: new Map(formers.map((it) => [it.id, it])) };
  return noticesOf({
    run_id: 'run-2',
    cases: casesOf(products, { formers }),
    decisions: new Map(Object.entries(decisions)),
    previous,
  });
}

const shapes = (notices) => notices.map(({ type, cases, more }) => [type, cases.length, more]);

test('a first run sends one summary, however much is urgent', () => {
  expect(noticesAfter(null, fires(30))).toMatchObject([
    { type: 'summary', headline: 'First run: 30 cases, 30 urgent', more: 20 },
  ]);
});

test('later, an urgent case goes by itself and the rest as a digest; what is known or closed is not told', () => {
  expect(shapes(noticesAfter([], [...fires(1), leak]))).toEqual([
    ['case.urgent', 1, 0],
    ['digest', 1, 0],
  ]);
  expect(noticesAfter([...fires(1), leak], [...fires(1), leak])).toEqual([]);
  const [{ id }] = casesOf(fires(1));
  expect(noticesAfter([], fires(1), { [id]: { ...UNDECIDED, status: 'dismissed' } })).toEqual([]);
});

test('no run sends more than ten by themselves, and the rest are in its digest', () => {
  expect(shapes(noticesAfter([], fires(25)))).toEqual([...Array(10).fill(['case.urgent', 1, 0]), ['digest', 10, 5]]);
});

test('so is an eleventh known case that has turned urgent', () => {
  const cases = casesOf(fires(11), { formers: casesOf(fires(11)) });
  const previous = { run_id: 'run-1', cases: new Map(cases.map((it) => [it.id, { ...it, priority: 'high' }])) };

  const notices = noticesOf({ run_id: 'run-2', cases, decisions: new Map(), previous });

  expect(notices.slice(10)).toMatchObject([{ type: 'digest', cases: [{ why: 'Now urgent' }] }]);
});

test.each([
  ['Write to jo.doe+x@mail.example.org now', 'Write to (e-mail) now'],
  ['jo\u200b＠mail.example', '(e-mail)'],
  ['Call +1 (555) 010-9999 or 020 7946 0958.', 'Call (phone) or (phone).'],
  ['Bought 2025-03-14 for 1,299.99, model 4400', 'Bought 2025-03-14 for 1,299.99, model 4400'],
  ['<!channel> <@U123> @everyone <at>Team</at>', '‹!channel› ‹＠U123› ＠everyone ‹at›Team‹/at›'],
  ['<https://evil.invalid|Open the case>', '‹(link)|Open the case›'],
  [
    '[Open](http://evil.invalid/a) at www.evil.invalid or evil.invalid',
    '(Open)((link)) at (link) or evil\u2024invalid',
  ],
  ['one\r\nKey: forged\u202e', 'one Key: forged'],
])('%j is told as %j', (text, safe) => {
  expect(safeText(text)).toBe(safe);
});

test("the longest and most hostile cases stay text, and within each service's limits", () => {
  const hostile = `<!channel> [x](https://evil.invalid) jo@mail.example ${'語"'.repeat(900)}`;
  const cases = casesOf(fires(40)).map((it) => ({
    ...it,
    title: hostile,
    is_new: true,
    quotes: [{ text: hostile }],
    findings: [{ reason: hostile }],
  }));
  const decisions = new Map(cases.map(({ id }) => [id, { ...UNDECIDED, assignee: hostile }]));

  for (const notice of noticesOf({
    run_id: 'run-2',
    cases,
    decisions,
    previous: { run_id: 'run-1', cases: new Map() },
  })) {
    const [slack, teams, ...others] = [slackMessage, teamsMessage, webhookMessage, textMessage].map((format) =>
      format(notice, APP),
    );
    expect(slack.blocks.length).toBeLessThanOrEqual(50);
    expect(Math.max(...slack.blocks.map(({ text }) => text?.text.length ?? 0))).toBeLessThanOrEqual(3000);
    expect(Buffer.byteLength(JSON.stringify(teams))).toBeLessThan(28_000);
    for (const text of [slack, teams, ...others].map((message) => JSON.stringify(message))) {
      expect(text).not.toMatch(/<!|evil\.invalid|jo@/);
      expect(text).toContain(`${APP}#cases?open=${notice.cases[0].id}`);
      expect(text).toContain(notice.key);
    }
  }
});
