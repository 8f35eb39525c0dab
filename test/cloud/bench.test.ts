// Only that the benchmark still runs, beside every real peer, on a tiny input. No figure is judged.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { asJsonLines } from '../reviews/support';
import { tsvOf } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';

test('every contest runs and gives its figures', () => {
  const reviews = demoReviews().filter((it, i) => i % 8 === 0 || it.review_id.includes('RX'));
  const marc = reviews.map(({ star_rating, review_headline, review_body, product_id, product_category }) => ({
    stars: String(star_rating),
    review_title: review_headline,
    review_body,
    product_id,
    product_category,
  }));
  const clauses = [
    ['example', 'Water drips from the base.', 'Leaks'],
    ['test', 'It leaks all over the counter.', 'Leaks'],
    ['test', 'I bought it in May.'],
  ].map(([role, text, ...themes]) => ({ set: 'kettles', role, text, themes }));
  const urgent = [{ set: 'reviews', review_body: 'It caught fire on my desk.', urgent: true }];
  const data = temporaryFolder();
  const files = {
    'catalog.tsv.gz': tsvOf(reviews),
    'marc-train.jsonl.gz': asJsonLines(marc.slice(200)),
    'marc-dev.jsonl.gz': asJsonLines(marc.slice(0, 200)),
    'labelled/themes.jsonl.gz': asJsonLines(clauses),
    'labelled/urgent.jsonl.gz': asJsonLines(urgent),
    'formats/instruments.csv.zip': tsvOf(reviews),
  };
  for (const [name, content] of Object.entries(files)) temporaryFile(name, gzipSync(content), data);

  const args = [join(__dirname, '../../scripts/bench.mjs'), 'bench', data, '--repeats', '1', '--scale', '0.0003'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });

  expect({ status, stderr }).toMatchObject({ status: 0 });
  expect(stdout.match(/=> \S+ /g)).toHaveLength(28);
  for (const figure of ['precision', 'agreement', 'hit_rate', 'share encoded']) expect(stdout).toContain(figure);
}, 1_200_000);
