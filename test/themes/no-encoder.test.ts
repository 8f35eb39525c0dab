import { fileOf, shop } from '../collection/support';
import { jsonLines, reviewops } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const offline = {
  env: { ...process.env, REVIEWOPS_ENCODER: '', REVIEWOPS_CACHE: temporaryFolder(), HF_HUB_OFFLINE: '1' },
};
const few = fileOf(shop.slice(0, 60));

test('with no model to be had, a run ends well and says what it skipped, and `themes tag` says why it cannot', () => {
  const { status, stdout } = reviewops(['run', few, '-w', temporaryFolder(), '--json'], offline);

  const { warnings, skipped } = JSON.parse(stdout);
  expect([status, warnings]).toEqual([0, [expect.stringMatching(/^Urgent reports .* not looked for.*HF_HUB_OFFLINE/)]]);
  expect(skipped.map(({ analysis }) => analysis)).toEqual(
    expect.arrayContaining(['urgent_report', 'lasting_complaint', 'complaints_and_praises']),
  );
  expect(reviewops(['themes', 'tag', few, '-w', temporaryFolder()], offline)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/need an encoder.*HF_HUB_OFFLINE/),
  });
});

test('themes are imported, changed and exported without one, in a new workspace', () => {
  const workspace = temporaryFolder();
  const themes = (...args) => reviewops(['themes', ...args, '-w', workspace, '--json']).stdout;

  themes('import', temporaryFile('themes.json', '\ufeff[{"name": "Lid", "examples": ["The lid split."]}]'));
  themes('rename', 'lid', '=Cap <b>');
  themes('merge', 'Too noisy', 'leaks');
  themes('mute', 'leaks');

  expect(JSON.parse(themes('export'))).toEqual([
    { id: expect.any(String), name: '=Cap <b>', about: 'product', examples: ['The lid split.'] },
  ]);
  expect(jsonLines(themes('list')).filter((it) => it.muted || it.merged_into)).toMatchObject([
    { id: 'leaks', muted: true },
    { id: 'noisy', merged_into: 'leaks' },
  ]);
});

test.each([
  [
    ['themes', 'import', temporaryFile('bad.json', '[{"name": "Lid"}]')],
    /bad\.json cannot be imported \(0\.examples.*It must be JSON such as/,
  ],
  [['themes', 'mute', 'No such thing'], /no theme "No such thing".*themes list/],
  [['run', few, '--encoder', 'englsh'], /"englsh" is no folder.*english/],
])('%j is refused with the remedy', (args, message) => {
  expect(reviewops([...args, '-w', temporaryFolder()])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
