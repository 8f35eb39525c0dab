import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { DEMO_STORIES, demoReviews } from '../../lib/reviews/demo/generate';
import { jsonOfReport } from '../../lib/web/render';
import { copyOf, expectSameResults, fileOf, filesHolding, resultsOf } from '../collection/support';
import { needsNoEncoder, RELEASES, upgradedUser } from '../releases/releases';
import { lostFactsBySubject, lostFromAnswers, shapeOf } from '../releases/surface/facts.cjs';
import { json, jsonLines } from '../support/cli';
import { temporaryFolder } from '../support/temporary';

jest.setTimeout(900_000);

const { urgent_report: urgent, many_wordings: worded, rating_decline: decline } = DEMO_STORIES;
const stories = [urgent, worded, decline].map(({ product_id }) => product_id);
const shop = demoReviews().filter((it, i) => stories.includes(it.product_id) || i % 5 === 0);
const [first, later] = [shop.filter((_, i) => i % 8 > 0), shop.filter((_, i) => i % 8 === 0)];
const findingsOf = (summary) => jsonLines(readFileSync(summary.paths.findings, 'utf8'));
const resultsIn = (workspace) => resultsOf(new FolderStore(workspace));

test('the demo shows an urgent report, a complaint in many wordings, and why a rating fell', () => {
  const summary = json(temporaryFolder(), 'demo', '--encoder', 'english');

  const findings = findingsOf(summary);
  expect(findings.filter(({ kind }) => kind === 'urgent_report')).toMatchObject([
    { ...urgent, evidence: { reports: 2 } },
  ]);
  expect(findings).toContainEqual(
    expect.objectContaining({ kind: 'language_shift', product_id: worded.product_id, theme_id: worded.theme_id }),
  );
  expect(findings.find(({ kind }) => kind === 'rating_decline').evidence.themes[0].theme_id).toBe('leaks');
  const kettle = JSON.parse(jsonOfReport(readFileSync(summary.paths.report, 'utf8'))).largest.find(
    (it) => it.product_id === decline.product_id,
  );
  expect(kettle.complaints[0]).toMatchObject({ phrase: 'Leaks or drips', trend: 'rising' });
  expect(kettle.complaints[0].peers_rate).toBeLessThan(kettle.complaints[0].rate / 2);

  // Without an encoder the lists of complaints are empty, so only here can their released fields be looked for.
  const released = { explanations: RELEASES[0].surface.files['explanations.json'] };
  const explanations = shapeOf(JSON.parse(readFileSync(summary.paths.explanations, 'utf8')));
  expect(lostFactsBySubject(released, { explanations }).filter((fact) => !needsNoEncoder(fact))).toEqual([]);
});

describe('with a budget that has the student read most clauses', () => {
  const pinned = temporaryFolder();

  beforeAll(() => {
    // With one category there is no category model to teach, which would take most of the time.
    const { models } = json(
      pinned,
      'run',
      fileOf(first),
      '--encoder',
      'english',
      '--encoder-budget',
      '2500',
      '--min-category-size',
      '5000',
    );
    expect(models.meaning.screened).toBe(true);
  });

  test('adds on any threads give the results of one run, and the urgent report is still found', async () => {
    const [once, daily] = [copyOf(pinned), copyOf(pinned)];
    const edit = {
      ...first[0],
      star_rating: 1,
      review_body: 'It arrived three weeks late and it smells bad.',
      updated_date: '2026-01-02',
    };
    const voted = first.slice(1, 30).map((it) => ({ ...it, helpful_votes: 400, total_votes: 500 }));

    const summary = json(once, 'run', fileOf([...shop, edit, ...voted]), '--keep-models', '--threads', '2');
    json(daily, 'add', fileOf([...later.slice(40), ...voted]), '--threads', '1');
    const { similar_products } = json(daily, 'add', fileOf([edit, ...later.slice(0, 60)]), '--threads', '3');

    expect(similar_products.reviews_since).toBeGreaterThan(0);
    expectSameResults(await resultsIn(daily), await resultsIn(once));
    expect(summary.findings.urgent_report).toBe(1);
  });

  test('a theme that is renamed or muted shows so after an add of nothing', () => {
    const workspace = copyOf(pinned);
    const themesIn = (summary) => findingsOf(summary).map(({ theme }) => theme);
    expect(themesIn(json(workspace, 'add'))).toContainEqual(expect.stringContaining('fades'));
    json(workspace, 'themes', 'rename', 'leaks', 'Drips');
    json(workspace, 'themes', 'mute', worded.theme_id);

    const summary = json(workspace, 'add');

    const themes = themesIn(summary);
    expect([summary.training.reason, themes.includes('Drips')]).toEqual([null, true]);
    expect(themes.filter((name) => /Leaks|fades/.test(name))).toEqual([]);
  });

  test('a forgotten review leaves the mentions and the vectors too', async () => {
    const workspace = copyOf(pinned);
    const { review_id } = first.find((it) => it.product_id === decline.product_id && /leaks/.test(it.review_body));
    expect(await filesHolding(workspace, review_id)).toContainEqual(expect.stringContaining('tables/mentions'));

    json(workspace, 'forget', '--review', review_id);

    expect(await filesHolding(workspace, review_id)).toEqual([]);
  });
});

test.each(['add', 'run'])('the first `%s` after an upgrade announces nothing old as new', async (command) => {
  const user = upgradedUser(RELEASES[0]);
  const { folder } = user;
  const workspace = join(folder, 'workspace');
  const { files } = JSON.parse(
    readFileSync(join(workspace, 'runs', RELEASES[0].stored.run_id, 'summary.json'), 'utf8'),
  );

  const summary = json(workspace, command, ...files.map(({ name }) => join(folder, name)), '--encoder', 'english');

  expect(summary.findings.lasting_complaint).toBeGreaterThan(0);
  expect(summary.changes.new).toBe(0);
  const product = RELEASES[0].surface.next_run.filter(({ question }) => /^GET \/v1\/products\/[^/]+$/.test(question));
  expect([product.length, await lostFromAnswers(user, product).finally(() => user.stopServing())]).toEqual([1, []]);
});
