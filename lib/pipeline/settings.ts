import { z } from 'zod';
import { PROMOTIONS } from '../experiments/promotion';
import { readOptionsSchema } from '../reviews/read-options';
import { InputError } from '../support/errors';

/** All that decides a run's results, apart from its files. The same on a laptop and on AWS. */
export const runSettingsSchema = z
  .strictObject({
    seed: z
      .int()
      .min(0)
      .max(2 ** 28)
      .default(1),
    /** Reviews of any other marketplace are filtered out. Those that name none stay. */
    marketplace: z.string().min(1).optional(),
    /** A body must be longer than the first and shorter than the second, in characters, to be trained on. */
    minBodyLength: z.int().min(0).default(5),
    maxBodyLength: z.int().min(1).default(5000),
    /** The share of each month to train on. Without it, everything up to `sampleCap`. */
    sample: z.number().gt(0).max(1).optional(),
    sampleCap: z.int().min(100).max(2_000_000).default(150_000),
    /** A count of sampled reviews or, below 1, a share of them. */
    minCategorySize: z.number().min(0).default(50),
    /** Names from the leaderboard of `compare`. Without one, the task's own learner is used. */
    categoryLearner: z.string().min(1).optional(),
    sentimentLearner: z.string().min(1).optional(),
    /** Of good reviews, and as many again of bad ones. */
    topics: z.int().min(2).max(50).default(10),
    falseDiscoveryRate: z.number().gt(0).max(0.5).default(0.05),
    /** The Vine comparison is among reviews with at least this many votes, and this share of them helpful. */
    vineMinVotes: z.int().min(0).default(20),
    vineMinHelpfulShare: z.number().min(0).max(1).default(0.5),
    promotion: z.enum(PROMOTIONS).default('auto'),
    /** Of the reviews in a split test. An even split needs the fewest outcomes. */
    challengerShare: z.number().min(0.01).max(0.99).default(0.5),
    splitTestDays: z.number().positive().max(365).default(14),
    read: readOptionsSchema.default({}),
  })
  .refine((settings) => settings.minBodyLength < settings.maxBodyLength, {
    path: ['minBodyLength'],
    error: 'must be less than the maximum',
  });

export type RunSettings = z.infer<typeof runSettingsSchema>;

/** Fills in the defaults. `nameOf` gives a setting's name as the user wrote it. */
export function parseSettings(input: unknown, nameOf = (setting: string): string => setting): RunSettings {
  const parsed = runSettingsSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${nameOf(path.join('.')) || 'settings'}: ${message}`);
  throw new InputError(faults.join('\n'));
}
