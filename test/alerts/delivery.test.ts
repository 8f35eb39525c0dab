import { Webhook } from 'standardwebhooks';
import { channelsOf } from '../../lib/alerts/channels';
import { deliver, enrol } from '../../lib/alerts/delivery';
import { queueMailing } from '../../lib/alerts/outbox';
import { SqliteTeamStore } from '../../lib/hosts/local/storage/sqlite-team-store';
import { temporaryFolder } from '../support/temporary';
import { SECRET, startReceiver } from './receiver';

const APP = 'http://127.0.0.1:1';
let [team, receiver] = [];

const queue = (run_id, ...keys) =>
  queueMailing(team, {
    run_id,
    at: new Date().toISOString(),
    notices: keys.map((key) => ({ key, type: 'digest', headline: key, cases: [], more: 0 })),
  });
const taken = () => receiver.bodies().map(({ id }) => id);

async function listening(answers = [], variablesOf = (it) => it.variables) {
  team = new SqliteTeamStore(temporaryFolder());
  receiver = await startReceiver(...answers);
  const channels = channelsOf(variablesOf(receiver), APP);
  await queue('run-0', 'from before it was configured');
  await enrol(team, channels);
  return channels;
}

afterEach(() => receiver?.close());

test('each notice arrives once and in order, signed, however many senders there are and however often it is queued', async () => {
  const channels = await listening();
  await queue('run-1', 'a', 'b');
  await queue('run-2', 'c');

  await Promise.all([deliver(team, channels), deliver(team, channels)]);
  await queue('run-2', 'c');
  await deliver(team, channels);

  expect(taken()).toEqual(['a', 'b', 'c']);
  const [{ body, headers }] = receiver.requests;
  const verifier = new Webhook(btoa(SECRET));
  expect(verifier.verify(body, headers)).toMatchObject({ id: headers['idempotency-key'] });
  expect(() => verifier.verify(body.replace('digest', 'forged'), headers)).toThrow();
});

test('what has waited for over two weeks is not sent', async () => {
  const channels = await listening();
  await queue('run-1', 'stale');
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 15 * 86_400_000);

  await deliver(team, channels);

  expect(taken()).toEqual([]);
});

test('a busy service is tried again when it says, under the same key', async () => {
  const channels = await listening([[429, { 'Retry-After': '1' }], [503]]);
  await queue('run-1', 'a');

  expect(await deliver(team, channels)).toEqual([{ channel: 'webhook', sent: 1, waiting: 0, fault: null }]);
  const [first, second] = receiver.requests;
  expect(second.at - first.at).toBeGreaterThanOrEqual(1000);
  expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual(['a', 'a', 'a']);
});

test('a refusal or a redirect keeps the notice for later, and its fault does not name the address', async () => {
  const channels = await listening([[404], [307, { Location: '/elsewhere' }]]);
  await queue('run-1', 'a');
  const before = Date.now();

  expect(await deliver(team, channels)).toEqual([
    { channel: 'webhook', sent: 0, waiting: 1, fault: 'it answered with status 404' },
  ]);
  const clock = jest.spyOn(Date, 'now').mockReturnValue(before);
  expect(await deliver(team, channels, true)).toMatchObject([{ fault: 'it answered with status 404' }]);
  clock.mockRestore();
  expect(await deliver(team, channels)).toMatchObject([{ waiting: 1, fault: 'it answered with status 307' }]);
  await deliver(team, channels);

  expect(taken()).toEqual(['a']);
  expect(receiver.requests.map(({ path }) => path)).toEqual(Array(3).fill('/hook/secret-path'));
});

test('a service that is down keeps no other waiting, and Slack gets a message a second', async () => {
  const down = await startReceiver();
  await down.close();
  const channels = await listening([], ({ url }) => ({
    REVIEWOPS_SLACK_WEBHOOK: url,
    REVIEWOPS_TEAMS_WEBHOOK: down.url,
  }));
  await queue('run-1', 'a', 'b');

  expect(await deliver(team, channels)).toEqual([
    { channel: 'slack', sent: 2, waiting: 0, fault: null },
    { channel: 'teams', sent: 0, waiting: 2, fault: 'it cannot be reached (ECONNREFUSED)' },
  ]);
  expect(receiver.requests[1].at - receiver.requests[0].at).toBeGreaterThanOrEqual(1000);
});

test('a fault in the settings names the variable, and not its value', () => {
  receiver = undefined;
  expect(channelsOf({}, APP)).toEqual([]);
  expect(() => channelsOf({ REVIEWOPS_SLACK_WEBHOOK: 'T000/secret' }, APP)).toThrow(
    /^REVIEWOPS_SLACK_WEBHOOK is not a web address(?!.*T000)/,
  );
  expect(() => channelsOf({ REVIEWOPS_WEBHOOK_URL: APP }, APP)).toThrow('Set REVIEWOPS_WEBHOOK_SECRET');
});
