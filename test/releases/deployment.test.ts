import { RELEASES, TODAYS_BUILD } from './releases';
import { lostFactsBySubject } from './surface/facts.cjs';
import { stacksOf } from './surface/stacks.cjs';

const synthesized = new Map();

/** Releases with the same settings share a synth. */
function todaysStacks(settings) {
  const key = JSON.stringify(settings);
  if (!synthesized.has(key)) synthesized.set(key, stacksOf(TODAYS_BUILD, settings));
  return synthesized.get(key);
}

describe.each(RELEASES)('a deployment of release $name', ({ deployments: [withDefaults, withEverySetting] }) => {
  test.each([
    ['no settings', withDefaults],
    ['every setting', withEverySetting],
  ])('with %s keeps its stacks, outputs, bucket and tables', (_, { settings, stacks }) => {
    expect(lostFactsBySubject(stacks, todaysStacks(settings))).toEqual([]);
  });
});

test('an unknown run setting is refused, so the recorded ones are still known and not just ignored', () => {
  expect(() => stacksOf(TODAYS_BUILD, { run: { noSuchSetting: 1 } })).toThrow('noSuchSetting');
});
