import { z } from 'zod';
import { runSettingsSchema } from '../../../pipeline/parse-settings';
import { SETTINGS } from '../../../pipeline/settings';
import { InputError } from '../../../support/errors';
import type { Setting } from '../../../support/setting';

const AWS_DEFAULTS = Object.fromEntries(
  Object.entries<Setting>(SETTINGS).flatMap(([name, { awsDefault }]) =>
    awsDefault === undefined ? [] : [[name, awsDefault]],
  ),
);

const secret = z
  .string()
  .regex(
    /^(arn:[a-z-]+:secretsmanager:[a-z\d-]+:\d{12}:secret:)?[\w/+=.@-]{1,512}$/,
    'must be the name or ARN of a secret in Secrets Manager, not its value',
  );

/** All that a deployment can be told. The defaults fit the quotas of a new account. */
export const deploymentSchema = z.strictObject({
  name: z
    .string()
    // With no hyphen, no deployment's name is the start of another's.
    .regex(/^[a-z][a-z0-9]{2,19}$/, 'must be 3 to 20 small letters and digits, such as "reviewops"')
    .default('reviewops')
    .describe('starts the names of stacks, jobs and endpoints; one account can hold several'),
  email: z.email().optional().describe('subscribed to digests, failures and alarms'),
  settleSeconds: z.int().min(0).max(3600).default(60).describe('how long a run that an upload started waits for more'),
  keepRuns: z
    .int()
    .min(2)
    .default(10)
    .describe('older runs are removed, with the files and models that only they used'),
  oldVersionDays: z
    .int()
    .min(1)
    .default(30)
    .describe('how long removed and replaced objects can be restored; uploads for 30 days at least'),
  lambdaMemoryMegabytes: z.int().min(1769).max(10_240).default(3008).describe('of the functions that work on reviews'),
  shardMemoryMegabytes: z
    .int()
    .min(1769)
    .max(10_240)
    .optional()
    .describe('of the function that analyzes a shard, in place of the above; the largest product must fit'),
  lambdaConcurrency: z.int().min(1).max(1000).default(6).describe('items of a map at a time'),
  maxGlueWorkers: z
    .int()
    .min(2)
    .max(299)
    .default(30)
    .describe('a job gets a driver and a G.1X worker for each 5 million reviews, up to this'),
  trainingInstance: z
    .string()
    .regex(/^ml\.[a-z0-9-]+\.[a-z0-9]+$/, 'must be a SageMaker instance type, such as "ml.m5.xlarge"')
    .default('ml.m5.xlarge')
    .describe('of a training job, which has an hour with its wait for capacity'),
  spotTraining: z.boolean().default(true).describe('train on spot capacity, which is all that a new account has'),
  endpointMemoryMegabytes: z.literal([1024, 2048, 3072, 4096, 5120, 6144]).default(2048).describe('of each endpoint'),
  endpointConcurrency: z.int().min(1).max(200).default(2).describe('of each endpoint'),
  blazingText: z
    .boolean()
    .default(false)
    .describe("also train SageMaker's BlazingText, and score it beside the run's own model"),
  graph: z
    .boolean()
    .default(false)
    .describe('keep the graph in Neptune, at over $100 a month, also when idle; Parquet gives the same answers'),
  apiRequestsPerSecond: z
    .int()
    .min(1)
    .max(2500)
    .default(20)
    .describe("the API's throttle, with bursts of twice as many"),
  athenaAboveReviews: z
    .int()
    .min(0)
    .default(500_000)
    .describe("the app searches a larger collection through Athena, and a smaller one on its function's disk"),
  searchGigabytes: z.int().min(1).default(100).describe('Athena stops a search of the app that has scanned this much'),
  requireMfa: z.boolean().default(false).describe('whoever signs in with a password also needs an authenticator app'),
  oidc: z
    .strictObject({ issuer: z.url({ protocol: /^https$/ }), clientId: z.string().min(1), clientSecret: secret })
    .optional()
    .describe("`{issuer, clientId, clientSecret}` of your company's provider, in place of passwords"),
  alertsSecret: secret
    .optional()
    .describe("the name or ARN of a secret in Secrets Manager with the webhooks' addresses"),
  run: z
    .looseObject({})
    .transform((given): unknown => ({ ...AWS_DEFAULTS, ...given }))
    .pipe(runSettingsSchema)
    .prefault({})
    .describe('the run settings that every run starts from'),
});

export type DeploymentSettings = z.infer<typeof deploymentSchema>;

export type GivenSettings = z.input<typeof deploymentSchema>;

export const CONTEXT_KEY = 'reviewops';

/** Takes the context's value: an object from cdk.json, or JSON text from `-c`. */
export function parseDeploymentSettings(context: unknown = {}): DeploymentSettings {
  const refuse = (faults: string): InputError =>
    new InputError(
      `The "${CONTEXT_KEY}" context (in cdk.json, or after -c), or the construct's "settings", is not valid.\n${faults}\n` +
        `Its settings are ${Object.keys(deploymentSchema.shape).join(', ')}; see docs/reference/settings.md.`,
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
