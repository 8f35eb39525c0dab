import { FINDING_KINDS } from '../../lib/detectors/kinds';
import { jsonOfReport, renderReport } from '../../lib/web/render';
import { inertJson, trimReport } from '../../lib/web/trim';
import { aFinding, aQuote, aReport, findingsOfEachKind, MARKUP } from './factories';

const embedded = (html) => JSON.parse(jsonOfReport(html));

test('markup in a review reaches the page as data, unchanged', () => {
  const finding = aFinding('misfiled_review', 0, { quotes: [aQuote({ text: MARKUP })] });
  const html = renderReport(aReport({ findings: [finding] }));
  expect(html).not.toContain('<img src=x');
  expect(embedded(html).findings).toEqual([finding]);
});

test('a report too large for 10 MB keeps the best of each kind, their products and the full counts', () => {
  const findings = findingsOfEachKind(1500, { quotes: [aQuote({ text: '<é'.repeat(400) })] });
  const changes = { previous_run_id: 'run-1', new_ids: findings.map(({ id }) => id), gone_count: 0, gone: [] };
  const html = renderReport(aReport({ findings, changes }));
  const page = embedded(html);

  expect(Buffer.byteLength(html)).toBeLessThan(10_000_000);
  expect(page.findings.length).toBeGreaterThan(1000);
  expect(page.findings.slice(0, FINDING_KINDS.length)).toEqual(
    findings.filter(({ product_id }) => product_id === 'P0'),
  );
  expect(page.products.map((p) => p.product_id)).toEqual([...new Set(page.findings.map((f) => f.product_id))]);
  expect(page.changes.new_ids).toHaveLength(page.findings.length);
  expect(page).toMatchObject({ new_count: findings.length, summary: { findings: { misfiled_review: 1500 } } });
});

test('a huge profile, model and list of files are cut to the budget, and the cuts are named', () => {
  const data = aReport({ categories: 150, months: 24 });
  data.summary.files = Array(500).fill(data.summary.files[0]);
  const page = trimReport(data, 400_000);

  expect(inertJson(page).length).toBeLessThan(400_000);
  expect(page.findings).toHaveLength(data.findings.length);
  expect(page.profile.length % 24).toBe(0);
  expect(page.omissions).toEqual([
    expect.stringContaining('confusion matrix'),
    expect.stringContaining('of 500 input files'),
    expect.stringContaining('of 150 categories in the profile'),
    expect.stringContaining('complaints and praises'),
  ]);
});
