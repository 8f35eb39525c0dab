import type { DeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { workersFor } from '../../lib/hosts/aws/runs/glue-job';
import { REVIEWS_PER_SHARD } from '../../lib/pipeline/decide/stage';
import { CHANGED_SHARDS } from '../../lib/pipeline/prepare';
import { stagesOn } from '../../lib/pipeline/stages';
import { sumBy } from '../../lib/support/numbers';
import { SCAN_SHARE } from '../../lib/workspace/tables/job-builder';
import { ASSUMED, PRICES } from './prices';
import type { Rates } from './rates';
import { FULL_SIZE } from './rates';
import type { RunCost } from './stage-costs';

export interface Charge {
  seconds: number;
  dollars: number;
}

export type Bill = Record<string, Charge>;

/** Processor seconds of publish and the case update at full size; see "Full size" in docs/benchmarks.md. */
export const RESULTS_SECONDS = { first: 252 + 60, later: 271 + 126 };

const CORES_PER_WORKER = 4;
const GLUE_LEAST_SECONDS = 60;
const DAYS_PER_MONTH = 30;

export const totalOf = (charges: Charge[]): Charge => ({
  seconds: sumBy(charges, (it) => it.seconds),
  dollars: sumBy(charges, (it) => it.dollars),
});

export const JOBS = stagesOn('glue').map(({ name }) => name);

/** The straight line through a job's processor seconds on the two sizes of collection. */
export function lineOf(
  { spark }: Pick<Rates, 'spark'>,
  run: 'first' | 'day',
  job: string,
): { fixed: number; perReview: number } {
  const [low, high] = spark.map((size) => size[run].jobs[job]);
  const inTasks = ({ steps }: typeof low): number => sumBy(Object.values(steps), ({ seconds }) => seconds);
  // Start-up varies by more than a small job grows, and the work in its tasks does not.
  const growth = Math.max(high.processorSeconds - low.processorSeconds, inTasks(high) - inTasks(low));
  const perReview = growth / (spark[1].reviews - spark[0].reviews);
  return { fixed: Math.max(0, low.processorSeconds - perReview * spark[0].reviews), perReview };
}

/** The reviews of all products that so many new ones touch, if these come to the catalog's products at random. */
export function touchedBy({ productSizes }: Pick<Rates, 'productSizes'>, added: number, reviews: number): number {
  const touched = sumBy(productSizes, ([size, products]) => size * products * (1 - (1 - added / reviews) ** size));
  return (reviews * touched) / sumBy(productSizes, ([size, products]) => size * products);
}

/** Works out runs on a collection of some size. */
export class RunBills {
  constructor(
    private readonly rates: Rates,
    private readonly settings: DeploymentSettings,
    private readonly reviews: number,
  ) {}

  /** With `trains` false, the run that works on every product again once enough has changed. */
  whole(trains = true): Bill {
    const { rates, reviews, settings } = this;
    const {
      spark: [{ first }],
      encoded,
      encodedDay,
    } = rates;
    const shards = reviews / REVIEWS_PER_SHARD;
    const glue = (trains ? JOBS : ['prepare', 'aggregate']).map((job) => {
      const { fixed, perReview } = lineOf(rates, 'first', job);
      return this.glue(fixed, perReview * reviews, reviews);
    });
    const trainingSeconds = ASSUMED.trainingStartSeconds + ASSUMED.slowdown * encoded.stages.train;
    const read = trains ? encoded : encodedDay;
    const staged = trains ? this.gigabytes(first, 'staged') + this.gigabytes(first, 'collection') : 0;
    return {
      ingest: this.ingest(trains ? reviews : 0),
      glue: totalOf(glue),
      training: {
        seconds: trains ? trainingSeconds + ASSUMED.endpointStartSeconds : 0,
        dollars: trains ? (trainingSeconds / 3600) * PRICES.trainingHour : 0,
      },
      analyze: this.lambda((read.stages.analyze / read.analyzed) * reviews, shards, settings.shardMemoryMegabytes),
      results: this.lambda((RESULTS_SECONDS[trains ? 'first' : 'later'] * reviews) / FULL_SIZE, 1),
      requests: this.requests(shards, 'base', trains ? ASSUMED.otherTransitions.training : 0),
      // Spark writes each file under another name first, and the bucket keeps that version too.
      leftovers: this.stored(
        staged + 2 * this.gigabytes(first, 'work') + (trains ? 1 : 2) * this.gigabytes(encoded, 'runs'),
        settings.oldVersionDays,
      ),
    };
  }

  day(added: number): Bill {
    const { rates, reviews, settings } = this;
    const { encoded, encodedDay } = rates;
    const touched = touchedBy(rates, added, reviews);
    const shards = Math.max(
      touched / CHANGED_SHARDS.mostReviews,
      Math.min(touched / CHANGED_SHARDS.leastReviews, CHANGED_SHARDS.enough),
    );
    const glue = JOBS.map((job) => {
      const { fixed, perReview } = lineOf(rates, 'day', job);
      return this.glue(fixed, perReview * reviews, SCAN_SHARE * reviews);
    });
    const overlays = this.gigabytes(encodedDay, 'runs', touched) + this.gigabytes(encodedDay, 'work', touched);
    const results = this.gigabytes(encoded, 'results');
    return {
      ingest: this.ingest(added),
      glue: totalOf(glue),
      training: { seconds: 0, dollars: 0 },
      analyze: this.lambda(
        (encodedDay.stages.analyze / encodedDay.analyzed) * touched,
        shards,
        settings.shardMemoryMegabytes,
      ),
      results: this.lambda((RESULTS_SECONDS.later * reviews) / FULL_SIZE, 1),
      requests: this.requests(shards, 'changed', ASSUMED.otherTransitions.adding),
      // Athena has a copy of the findings.
      leftovers: totalOf([
        this.stored(2 * (overlays + results), settings.oldVersionDays),
        this.stored(results, settings.keepRuns),
      ]),
    };
  }

  /** What stays: the uploads as uncompressed text, the collection and the tables. */
  lastingGigabytes(): { uploads: number; collection: number; tables: number } {
    const {
      spark: [{ first, textMegabytes }],
      encoded,
    } = this.rates;
    return {
      uploads: (textMegabytes / 1024) * (this.reviews / first.analyzed),
      collection: this.gigabytes(first, 'collection'),
      tables: this.gigabytes(encoded, 'runs'),
    };
  }

  /** On average, of the shards that a large collection keeps for the app: those of its base, and of each day since. */
  keptShardGigabytes(added: number, daysBetweenBases: number): number {
    const { rates, reviews, settings } = this;
    if (reviews <= settings.athenaAboveReviews) return 0;
    const day = this.gigabytes(rates.encodedDay, 'work', touchedBy(rates, added, reviews));
    return this.gigabytes(rates.spark[0].first, 'work') + (day * daysBetweenBases) / 2;
  }

  private gigabytes({ megabytes, analyzed }: RunCost, place: string, reviews = this.reviews): number {
    return (megabytes[place] / 1024) * (reviews / analyzed);
  }

  private ingest(reviews: number): Charge {
    const { stages, analyzed } = this.rates.encoded;
    const { seconds, dollars } = this.lambda((stages.ingest / analyzed) * reviews, reviews / ASSUMED.reviewsPerFile);
    return { seconds: seconds + this.settings.settleSeconds, dollars };
  }

  private lambda(processorSeconds: number, items: number, megabytes = this.settings.lambdaMemoryMegabytes): Charge {
    const { lambdaConcurrency } = this.settings;
    const billed = ASSUMED.slowdown * processorSeconds;
    const count = Math.max(1, Math.ceil(items));
    return {
      seconds: (billed / count) * Math.ceil(count / lambdaConcurrency),
      dollars: billed * (megabytes / 1024) * PRICES.lambdaGigabyteSecond,
    };
  }

  /** The fixed part, mostly compiling and planning, keeps two of the driver's cores busy. */
  private glue(fixed: number, shared: number, rows: number): Charge {
    const workers = workersFor(rows, this.settings.maxGlueWorkers);
    const seconds = ASSUMED.slowdown * (fixed / 2 + shared / (CORES_PER_WORKER * (workers - 1)));
    const dollars = (Math.max(GLUE_LEAST_SECONDS, seconds) / 3600) * workers * PRICES.glueWorkerHour;
    return { seconds: ASSUMED.glueStartSeconds + seconds, dollars };
  }

  private requests(shards: number, kind: 'base' | 'changed', otherTransitions: number): Charge {
    const { puts, gets } = ASSUMED.requestsPerShard[kind];
    const perShard = puts * PRICES.s3Put + gets * PRICES.s3Get + ASSUMED.transitionsPerItem * PRICES.transition;
    return { seconds: 0, dollars: Math.ceil(shards) * perShard + otherTransitions * PRICES.transition };
  }

  private stored(gigabytes: number, days: number): Charge {
    return { seconds: 0, dollars: (gigabytes * PRICES.s3GigabyteMonth * days) / DAYS_PER_MONTH };
  }
}
