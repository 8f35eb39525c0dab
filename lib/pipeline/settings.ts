import type { ReadOptions } from '../reviews/read-options';
import type { Filled, SettingTable } from '../support/setting';

/** With the reading options, all that decides a run's results apart from its files. The same on a laptop and on AWS. */
export const SETTINGS = {
  marketplace: {
    group: 'scope',
    help: 'leave out the reviews of any other marketplace than this one, such as US',
    takes: 'name',
    schema: (z) => z.string().min(1),
  },
  seed: {
    group: 'training',
    help: 'of the sample and the models',
    takes: 'n',
    schema: (z) =>
      z
        .int()
        .min(0)
        .max(2 ** 28),
    default: 1,
  },
  sample: {
    group: 'training',
    help: 'train on this share of each month, such as 0.01',
    takes: 'share',
    schema: (z) => z.number().gt(0).max(1),
  },
  sampleCap: {
    group: 'training',
    help: 'without --sample, train on about this many reviews at most',
    takes: 'n',
    schema: (z) => z.int().min(100).max(2_000_000),
    default: 150_000,
  },
  minBodyLength: {
    group: 'training',
    help: 'do not train on bodies of this many characters or fewer',
    takes: 'n',
    schema: (z) => z.int().min(0),
    default: 5,
  },
  maxBodyLength: {
    group: 'training',
    help: 'do not train on bodies of this many characters or more',
    takes: 'n',
    schema: (z) => z.int().min(1),
    default: 5000,
  },
  minCategorySize: {
    group: 'training',
    help: 'do not learn categories with fewer sampled reviews: a count or, below 1, a share',
    takes: 'n',
    schema: (z) => z.number().min(0),
    default: 50,
  },
  categoryLearner: {
    group: 'training',
    help: 'the kind of category model, as `compare` names it',
    takes: 'name',
    schema: (z) => z.string().min(1),
  },
  sentimentLearner: {
    group: 'training',
    help: 'the kind of sentiment model, as `compare` names it',
    takes: 'name',
    schema: (z) => z.string().min(1),
  },
  promotion: {
    group: 'promotion',
    help: 'if it is no worse: auto or split-test; force skips that check',
    takes: 'name',
    schema: (z) => z.enum(['auto', 'split-test', 'force']),
    default: 'auto',
    // A deployment has live traffic, so a new model must prove itself on it.
    awsDefault: 'split-test',
  },
  challengerShare: {
    group: 'promotion',
    help: 'of the reviews in a split test; an even split needs the fewest outcomes',
    takes: 'share',
    schema: (z) => z.number().min(0.01).max(0.99),
    default: 0.5,
  },
  splitTestDays: {
    group: 'promotion',
    help: 'after which a test with no verdict ends, and the champion stays',
    takes: 'n',
    schema: (z) => z.number().positive().max(365),
    default: 14,
  },
  falseDiscoveryRate: {
    group: 'findings',
    help: 'of the trend findings',
    takes: 'share',
    schema: (z) => z.number().gt(0).max(0.5),
    default: 0.05,
  },
  encoder: {
    group: 'meaning',
    help: 'english, multilingual, a model of the Hugging Face hub, a folder, or none; auto goes by the language',
    takes: 'name',
    schema: (z) => z.string().min(1),
    default: 'auto',
  },
  encoderBudget: {
    group: 'meaning',
    help: 'sentences that the encoder reads for themes; by default 100,000, or one for 20 reviews if more',
    takes: 'n',
    schema: (z) => z.int().min(1000),
  },
  topics: {
    group: 'topics',
    help: 'of good reviews, and as many of bad ones',
    takes: 'n',
    schema: (z) => z.int().min(2).max(50),
    default: 10,
  },
  vineMinVotes: {
    group: 'vine',
    help: 'compare only reviews with this many votes or more',
    takes: 'n',
    schema: (z) => z.int().min(0),
    default: 20,
  },
  vineMinHelpfulShare: {
    group: 'vine',
    help: 'compare only reviews with at least this share of helpful votes',
    takes: 'share',
    schema: (z) => z.number().min(0).max(1),
    default: 0.5,
  },
} satisfies SettingTable;

export type RunSettings = Filled<typeof SETTINGS> & { read: ReadOptions };
