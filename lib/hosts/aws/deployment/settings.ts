import { z } from 'zod';
import { runSettingsSchema } from '../../../pipeline/settings';
import { InputError } from '../../../support/errors';

/** All that a deployment can be told; see docs/aws.md. The defaults fit the quotas of a new account. */
const deploymentSchema = z.strictObject({
  /** Starts the name of every stack, job and endpoint. It has no hyphen, so that no name is the start of another's. */
  name: z
    .string()
    .regex(/^[a-z][a-z0-9]{2,19}$/, 'must be 3 to 20 small letters and digits, such as "reviewops"')
    .default('reviewops'),
  email: z.email().optional(),
  /** How long a run that an upload started waits for more uploads. */
  settleSeconds: z.int().min(0).max(3600).default(60),
  keepRuns: z.int().min(2).default(10),
  /** How long deleted and replaced objects can be brought back. */
  oldVersionDays: z.int().min(1).default(30),
  lambdaMemoryMegabytes: z.int().min(1769).max(10_240).default(3008),
  lambdaConcurrency: z.int().min(1).max(1000).default(6),
  maxGlueWorkers: z.int().min(2).max(299).default(30),
  trainingInstance: z
    .string()
    .regex(/^ml\.[a-z0-9-]+\.[a-z0-9]+$/, 'must be a SageMaker instance type, such as "ml.m5.xlarge"')
    .default('ml.m5.xlarge'),
  spotTraining: z.boolean().default(true),
  endpointMemoryMegabytes: z.literal([1024, 2048, 3072, 4096, 5120, 6144]).default(2048),
  endpointConcurrency: z.int().min(1).max(200).default(2),
  blazingText: z.boolean().default(false),
  /** Neptune costs over $100 a month, also when idle. Without it, graph questions are answered from Parquet. */
  graph: z.boolean().default(false),
  apiRequestsPerSecond: z.int().min(1).max(2500).default(20),
  /** What every run starts from. Here there is live traffic, so a new model must prove itself on it. */
  run: z
    .looseObject({})
    .transform((given): z.input<typeof runSettingsSchema> => ({ promotion: 'split-test', ...given }))
    .pipe(runSettingsSchema)
    .prefault({}),
});

export type DeploymentSettings = z.infer<typeof deploymentSchema>;

export const CONTEXT_KEY = 'reviewops';

/** Takes the context's value: an object from cdk.json, or JSON text from `-c`. */
export function parseDeploymentSettings(context: unknown = {}): DeploymentSettings {
  const refuse = (faults: string): InputError =>
    new InputError(
      `The "${CONTEXT_KEY}" context (in cdk.json, or after -c) is not valid.\n${faults}\n` +
        `Its settings are ${Object.keys(deploymentSchema.shape).join(', ')}; see docs/aws.md.`,
    );
  let given = context;
  try {
    if (typeof context === 'string') given = JSON.parse(context);
  } catch {
    throw refuse(`It must be JSON, as in -c ${CONTEXT_KEY}='{"email": "ops@example.com"}'.`);
  }
  const { data, error } = deploymentSchema.safeParse(given);
  if (error) throw refuse(z.prettifyError(error));
  return data;
}
