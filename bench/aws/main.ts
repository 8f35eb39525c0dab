import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { countArgument } from '../../lib/cli/setting-flags';
import { messageOf } from '../../lib/support/errors';
import { rounded } from '../../lib/support/numbers';
import { table } from '../../lib/support/text-table';
import { costTables } from './cost-tables';
import type { Rates } from './rates';
import { encoderRates, sparkRates } from './rates';
import { skewedRun } from './skew';

const RATES = join(__dirname, '../bench/aws/rates.json');
const CATALOG = 'reviews as TSV, such as the catalog of docs/benchmarks.md';

async function withScratch(use: (scratch: string) => Promise<void>): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'reviewops-bench-'));
  await use(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
}

const program = new Command('npm run bench:aws --').description(
  'What a run on AWS would take; see docs/reference/aws-cost.md.',
);

program
  .command('rates')
  .description('measure the stages, and write bench/aws/rates.json')
  .argument('<catalog>', CATALOG)
  .option('--reviews <n>', 'the smaller size; the larger is twice that', countArgument, 1_000_000)
  .action((catalog, { reviews }) =>
    withScratch(async (scratch) => {
      const rates: Rates = {
        machine: cpus()[0].model,
        ...(await encoderRates(catalog, scratch)),
        spark: [await sparkRates(catalog, scratch, reviews), await sparkRates(catalog, scratch, 2 * reviews)],
      };
      writeFileSync(
        RATES,
        JSON.stringify(rates, (_, it) => (typeof it === 'number' ? rounded(it, 2) : it)),
      );
    }),
  );

program
  .command('cost')
  .description('print the tables of time and cost that follow from the rates')
  .action(() => console.log(costTables(JSON.parse(readFileSync(RATES, 'utf8'))).join('\n')));

program
  .command('skew')
  .description("measure each Lambda's stage on reviews of one month, one category and one customer")
  .argument('<catalog>', CATALOG)
  .option('--reviews <n>', 'in all', countArgument, 150_000)
  .option('--best-seller <n>', 'of them, of one product', countArgument, 100_000)
  .option('--encoder <name>', 'of the run', 'english')
  .action((catalog, options) =>
    withScratch(async (scratch) => {
      const rows = Object.entries(await skewedRun(catalog, scratch, options)).map(([stage, it]) => [
        stage,
        `${it.processorSeconds.toFixed(1)} s`,
        `${Math.round(it.peakMegabytes)} MB`,
      ]);
      console.log(table(rows).join('\n'));
    }),
  );

program.parseAsync().catch((error) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
