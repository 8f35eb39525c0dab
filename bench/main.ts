import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { countArgument, numberArgument } from '../lib/cli/setting-flags';
import { messageOf } from '../lib/support/errors';
import { table } from '../lib/support/text-table';
import { Arena, type ArenaOptions, type Outcome, type Result } from './arena';
import { addShare, addWear } from './contests/add';
import { app } from './contests/app';
import { category, otherLearners, sentiment, smallShop } from './contests/classifiers';
import { fullSize } from './contests/full-size';
import { themes, urgent } from './contests/labelled';
import { encoderCost, encoderPeer } from './contests/meaning';
import { bestSeller, growth, startUp, threads, wholeRun } from './contests/pipeline';
import { planted } from './contests/planted';
import { similar } from './contests/similar';
import { topics } from './contests/topics';

const CONTESTS = {
  run: wholeRun,
  category,
  sentiment,
  'other-learners': otherLearners,
  'small-shop': smallShop,
  topics,
  planted,
  urgent,
  themes,
  similar,
  growth,
  'best-seller': bestSeller,
  threads,
  'start-up': startUp,
  add: addShare,
  'add-wear': addWear,
  app,
  'encoder-cost': encoderCost,
  'encoder-peer': encoderPeer,
  'full-size': fullSize,
};

type ContestName = keyof typeof CONTESTS;

async function bench(data: string, flags: ArenaOptions & { only?: ContestName[]; keep?: string }): Promise<void> {
  const all = (Object.keys(CONTESTS) as ContestName[]).filter((name) => name !== 'encoder-peer' || flags.torchPython);
  const scratch = flags.keep ?? mkdtempSync(join(tmpdir(), 'reviewops-bench-'));
  mkdirSync(scratch, { recursive: true });
  const setting = `${flags.threads} threads, median of ${flags.repeats}, inputs at scale ${flags.scale}`;
  console.log(`${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}; ${setting}`);
  try {
    const arena = new Arena({ ...flags, data, scratch });
    for (const name of flags.only ?? all) {
      for (const outcome of await CONTESTS[name](arena)) console.log(describe(outcome).join('\n'));
    }
  } finally {
    if (!flags.keep) rmSync(scratch, { recursive: true, force: true });
  }
}

function describe({ work, results, ratios }: Outcome): string[] {
  const figures = (named: Record<string, number> = {}): string =>
    Object.entries(named)
      .map(([name, value]) => `${name} ${Number.isInteger(value) ? value : value.toPrecision(3)}`)
      .join(', ');
  const cells = ({ who, seconds, peakMegabytes }: Result): string[] => [
    who,
    seconds === undefined ? '' : `${seconds.toPrecision(3)} s`,
    peakMegabytes ? `${Math.round(peakMegabytes)} MB` : '',
  ];
  const rows = table(results.map(cells)).map((row, i) => `  ${row}  ${figures(results[i].quality)}`.trimEnd());
  return ['', work, ...rows, ...Object.entries(ratios).map(([name, ratio]) => `  => ${ratio.toFixed(2)} ${name}`)];
}

new Command('npm run bench --')
  .description('Runs reviewops beside the tools that people use instead; see docs/benchmarks.md.')
  .argument('<data-dir>', 'holds the files that docs/benchmarks.md lists')
  .addOption(new Option('--only <contest...>', 'run only these').choices(Object.keys(CONTESTS)))
  .option('--seed <n>', 'of the planted problems and the small shops', countArgument, 1)
  .option('--torch-python <path>', 'a Python that has sentence-transformers and BERTopic; without it they are left out')
  .option('--encoder <name>', 'of the contests that are not about it', 'none')
  .option('--keep <dir>', 'keeps the generated inputs there, for the next time at the same scale')
  .option('--repeats <n>', 'of each timed run', countArgument, 3)
  .option('--threads <n>', 'for both sides', countArgument, availableParallelism())
  .option('--scale <factor>', 'of the generated inputs', numberArgument, 1)
  .action(bench)
  .parseAsync()
  .catch((error) => {
    console.error(messageOf(error));
    process.exitCode = 1;
  });
