import { FINDING_KINDS } from '../../lib/detectors/kinds';
import { FINDINGS_CSV_HEADER, findingCsvRow } from '../../lib/pipeline/publish/findings-csv';
import { aFinding } from './factories';

const cellsOf = (line) =>
  [...line.trim().matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain,
  );
const columns = cellsOf(FINDINGS_CSV_HEADER);
const recordOf = (finding) => Object.fromEntries(cellsOf(findingCsvRow(finding)).map((cell, i) => [columns[i], cell]));

test('the header starts with a byte order mark and ends its line as Excel does', () => {
  expect(FINDINGS_CSV_HEADER).toMatch(/^\ufeffkind,.*\r\n$/);
});

test.each(FINDING_KINDS)('a %s fills one line under the header', (kind) => {
  const finding = aFinding(kind, 3);
  expect(findingCsvRow(finding)).toMatch(/^[^\r\n]+\r\n$/);
  expect(recordOf(finding)).toMatchObject({ kind, score: '0.25', reason: finding.reason, id: finding.id });
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['\t=1', "' =1"],
  ['＝1', "'＝1"],
  ['mug;=1+1', "mug;'=1+1"],
  ['mug\r\n=1+1', 'mug =1+1'],
  ['12" pan, non-stick', '12" pan, non-stick'],
  [null, ''],
])('the title %j is written as %j', (product_title, cell) => {
  expect(recordOf(aFinding('rating_decline', 0, { product_title })).product_title).toBe(cell);
});
