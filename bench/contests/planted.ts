import { writeFileSync } from 'node:fs';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { placesOf, readFindingsAt } from '../../lib/workspace/stored-findings';
import { type Contest, type Outcome, resultOf } from '../arena';
import { allReviews, TSV_HEADER, tsvLine } from '../catalog';
import { FAR, plant } from '../planting/plant';
import { averagePrecision, scores } from '../planting/score';

export const planted: Contest = async (arena): Promise<Outcome[]> => {
  const { reviews, truth } = plant(await allReviews(arena.data('catalog.tsv.gz')), arena.options.seed);
  const [input, spared] = ['planted.tsv', 'spared.json'].map((name) => arena.path(name));
  writeFileSync(input, TSV_HEADER + reviews.map(tsvLine).join(''));
  const ours = await arena.fresh(['run', input]);
  const [store, { run_id }] = [new FolderStore(arena.workspace), JSON.parse(ours.stdout)];
  const findings = await readFindingsAt(store, run_id, await placesOf(store, run_id));

  // A moved product's reviews are all under a wrong label, and would count as cleanlab's false alarms.
  const moved = truth.filter(({ kind }) => kind === 'miscategorized_product');
  writeFileSync(spared, JSON.stringify(moved.map(({ product_id }) => product_id)));
  const cleanlab = await arena.peer('cleanlab_peer', input, spared);
  const misfiled = new Set(truth.flatMap(({ shape, review_ids }) => (shape === FAR ? review_ids : [])));
  const own = averagePrecision(
    findings.flatMap((finding) => (finding.kind === 'misfiled_review' ? finding.review_id : [])),
    misfiled,
  );
  const theirs = Object.entries<string[][]>(JSON.parse(cleanlab.stdout)).map(([way, rankings]) => {
    const average_precision = Math.max(...rankings.map((ranked) => averagePrecision(ranked, misfiled)));
    return resultOf(`cleanlab, ${way}`, cleanlab, { average_precision });
  });
  const best = Math.max(...theirs.map(({ quality }) => quality?.average_precision ?? 0));
  return [
    { work: 'Planted problems', results: scores(truth, findings), ratios: {} },
    {
      work: 'Misfiled reviews among those',
      results: [resultOf('reviewops run', ours, { average_precision: own }), ...theirs],
      ratios: { 'times the average precision': own / best },
    },
  ];
};
