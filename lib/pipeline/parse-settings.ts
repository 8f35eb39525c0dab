import { z } from 'zod';
import { learnerNamed } from '../analysis/models/learners';
import { READ_OPTIONS, type ReadOptions } from '../reviews/read-options';
import { InputError } from '../support/errors';
import { shapeOf } from '../support/setting';
import { type RunSettings, SETTINGS } from './settings';

export const readOptionsSchema = z.strictObject(shapeOf(READ_OPTIONS, z)) as z.ZodType<ReadOptions>;

export const runSettingsSchema = (
  z.strictObject({
    ...shapeOf(SETTINGS, z),
    read: readOptionsSchema.default({}),
  }) as z.ZodType as z.ZodType<RunSettings>
).refine((settings) => settings.minBodyLength < settings.maxBodyLength, {
  path: ['minBodyLength'],
  error: 'must be less than the maximum',
});

/** Gives a setting's name as the user wrote it. */
export type Naming = (setting: string) => string;

/** Fills in the defaults. */
export function parseSettings(input: unknown, nameOf?: Naming): RunSettings {
  const settings = parseWith(runSettingsSchema, input, nameOf);
  // A misspelt name should not wait for the train stage to be found.
  learnerNamed('category', settings.categoryLearner);
  learnerNamed('sentiment', settings.sentimentLearner);
  return settings;
}

export function parseWith<Parsed>(schema: z.ZodType<Parsed>, input: unknown, nameOf: Naming = (name) => name): Parsed {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${nameOf(path.join('.'))}: ${message}` : message,
  );
  throw new InputError(faults.join('\n'));
}
