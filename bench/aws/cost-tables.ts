import type { DeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { parseDeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { REFRESH_AFTER } from '../../lib/pipeline/decide/rules';
import { sum } from '../../lib/support/numbers';
import { count } from '../../lib/support/wording';
import { ASSUMED, PRICES } from './prices';
import type { Rates } from './rates';
import { DAILY, FULL_SIZE } from './rates';
import type { Bill, Charge } from './run-bill';
import { JOBS, lineOf, RunBills, totalOf, touchedBy } from './run-bill';

/** For 150 million reviews, in an account whose Lambda concurrency has been raised. */
const FULL_SIZE_SETTINGS = { lambdaConcurrency: 200, shardMemoryMegabytes: 1769, oldVersionDays: 3 };

const SHOP = { reviews: 100_000, daily: 200 };
const DAYS = 30;

const STEPS: Record<string, string> = {
  ingest: 'Settling and ingest',
  glue: 'Glue',
  training: 'Training and endpoints',
  analyze: 'Analysis, with the encoder',
  results: 'Publish and cases',
  requests: 'S3 requests, Step Functions',
  leftovers: 'What it leaves in S3 for a while',
};

const dollars = (amount: number): string => `$${amount.toFixed(2)}`;
const minutes = (seconds: number): string => `${Math.ceil(seconds / 60)} min`;
const shown = (it: Charge): string => (it.seconds > 0 ? `${minutes(it.seconds)}, ` : '') + dollars(it.dollars);
const whole = (value: number): string => count(Math.round(value));
const total = (bill: Bill): Charge => totalOf(Object.values(bill));

const markdown = ([header, ...rows]: string[][]): string =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');

/** The tables of docs/reference/aws-cost.md that are worked out, as Markdown. */
export function costTables(rates: Rates): string[] {
  const [defaults, raised] = [parseDeploymentSettings(), parseDeploymentSettings(FULL_SIZE_SETTINGS)];
  const [first, day] = [
    [raised, defaults].map((settings) => new RunBills(rates, settings, FULL_SIZE).whole()),
    [raised, defaults].map((settings) => new RunBills(rates, settings, FULL_SIZE).day(DAILY)),
  ];
  const runs = [first[0], day[0], first[1], day[1]];
  const months = [monthOf(rates, defaults, SHOP.reviews, SHOP.daily), monthOf(rates, raised, FULL_SIZE, DAILY)];
  const monthly = months.map((month) => sum(Object.values(month)));
  const verdict = (it: Charge, most: Charge): string =>
    shown(it) + (it.seconds > most.seconds || it.dollars > most.dollars ? ', **missed**' : '');
  const [firstAim, dayAim] = [
    { seconds: 7200, dollars: 25 },
    { seconds: 900, dollars: 1 },
  ];
  const shop = verdict({ seconds: 0, dollars: monthly[0] }, { seconds: 0, dollars: 5 });
  return [
    [
      ['', 'Aim', 'Full-size settings', 'Default settings'],
      ['A first run of 150 million', shown(firstAim), ...first.map((it) => verdict(total(it), firstAim))],
      ['A daily 50,000 on top', shown(dayAim), ...day.map((it) => verdict(total(it), dayAim))],
      ['A month of a shop of 100,000', dollars(5), '', shop],
    ],
    [
      ['', 'First run', 'A day', 'First run, defaults', 'A day, defaults'],
      ...Object.entries(STEPS).map(([step, label]) => [label, ...runs.map((bill) => shown(bill[step]))]),
    ],
    [
      ['', `A shop, ${SHOP.daily} reviews a day`, '150 million, 50,000 a day'],
      ...Object.keys(months[0]).map((item) => [item, ...months.map((month) => dollars(month[item]))]),
      ['**A month**', ...monthly.map((it) => `**${dollars(it)}**`)],
      ['Neptune, with `graph`, idle', ...months.map(() => dollars(24 * DAYS * PRICES.neptuneUnitHour))],
    ],
    sparkTable(rates),
    lambdaTable(rates),
  ].map(markdown);
}

function monthOf(rates: Rates, settings: DeploymentSettings, reviews: number, daily: number): Record<string, number> {
  const bills = new RunBills(rates, settings, reviews);
  const { uploads, collection, tables } = bills.lastingGigabytes();
  const refreshes = (DAYS * daily) / Math.min(REFRESH_AFTER.share * reviews, REFRESH_AFTER.reviews);
  const requests = DAYS * ASSUMED.people * ASSUMED.requestsPerPersonDay;
  // A search is two queries, and each scans about half of the collection's bytes.
  const searches = reviews > settings.athenaAboveReviews ? DAYS * ASSUMED.searchesPerDay : 0;
  const perRequest =
    PRICES.appRequest +
    (ASSUMED.megabytesPerRequest / 1024) * PRICES.cloudFrontGigabyte +
    ASSUMED.secondsPerRequest * PRICES.lambdaGigabyteSecond;
  return {
    'A run each day': DAYS * total(bills.day(daily)).dollars,
    'Working on every product again': refreshes * total(bills.whole(false)).dollars,
    'Storage of uploads, collection and tables': (uploads + collection + tables) * PRICES.s3GigabyteMonth,
    'Shards kept for the app': bills.keptShardGigabytes(daily, DAYS / refreshes) * PRICES.s3GigabyteMonth,
    'Sign-in, with Cognito': ASSUMED.people * PRICES.cognitoPersonMonth,
    'The app: CloudFront, API, DynamoDB': requests * perRequest,
    'Searches of all reviews, in Athena': searches * collection * PRICES.athenaGigabyte,
    "Alarms, the queue's polling, the image":
      3 * PRICES.alarmMonth +
      DAYS * 24 * 60 * ASSUMED.queuePollsPerMinute * PRICES.queueRequest +
      ASSUMED.imageGigabytes * PRICES.imageGigabyteMonth,
  };
}

function sparkTable(rates: Rates): string[][] {
  const rows = (['first', 'day'] as const).flatMap((run) =>
    JOBS.map((job) => {
      const { fixed, perReview } = lineOf(rates, run, job);
      const measured = rates.spark.map((size) => size[run].jobs[job].processorSeconds);
      return [`${run === 'day' ? 'A day' : 'First run'}: ${job}`, ...[...measured, fixed, 1e6 * perReview].map(whole)];
    }),
  );
  return [['Spark', ...rates.spark.map(({ reviews }) => whole(reviews)), 'Fixed', 'For a million'], ...rows];
}

function lambdaTable(rates: Rates): string[][] {
  const { encoded, encodedDay } = rates;
  const perMillion = (run: Rates['encoded'], stage: string): string => whole((1e6 * run.stages[stage]) / run.analyzed);
  return [
    ['Rate', 'Measured'],
    ['Ingest, seconds for a million reviews', perMillion(encoded, 'ingest')],
    ['Analysis', perMillion(encoded, 'analyze')],
    ['Analysis of an add, for a million reviews of touched products', perMillion(encodedDay, 'analyze')],
    [
      'Reviews of the products that 50,000 touch, among 150 million',
      `${whole(touchedBy(rates, DAILY, FULL_SIZE) / 1e6)} million`,
    ],
  ];
}
