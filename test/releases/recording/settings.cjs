const { stacksOf } = require('../surface/stacks.cjs');

/** A value for every setting of a deployment. */
const EVERY_SETTING = {
  name: 'shop',
  email: 'ops@example.com',
  settleSeconds: 30,
  keepRuns: 5,
  oldVersionDays: 7,
  lambdaMemoryMegabytes: 2048,
  lambdaConcurrency: 4,
  maxGlueWorkers: 10,
  trainingInstance: 'ml.m5.2xlarge',
  spotTraining: false,
  endpointMemoryMegabytes: 3072,
  endpointConcurrency: 1,
  blazingText: true,
  graph: true,
  apiRequestsPerSecond: 50,
  run: {
    seed: 2,
    marketplace: 'US',
    minBodyLength: 10,
    maxBodyLength: 4000,
    sample: 0.5,
    sampleCap: 1000,
    minCategorySize: 20,
    categoryLearner: 'svm',
    sentimentLearner: 'svm',
    topics: 5,
    falseDiscoveryRate: 0.1,
    vineMinVotes: 10,
    vineMinHelpfulShare: 0.6,
    promotion: 'auto',
    challengerShare: 0.2,
    splitTestDays: 7,
    read: {
      map: { review_body: 'Comment' },
      category: 'Toys',
      dateFormat: 'DMY',
      encoding: 'windows-1252',
      ratingScale: 10,
    },
  },
};

const FLAGS_THAT_ARE_NO_SETTING = ['help', 'version', 'workspace', 'json', 'threads', 'keepRuns'];

/** Fails if the build has a setting that is not above. Run settings are named as the flags of `run` are. */
function everySetting(build, runFlags) {
  const camelCase = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const runSettings = runFlags.filter((flag) => flag.startsWith('--')).map(camelCase);
  const covered = [...Object.keys({ ...EVERY_SETTING.run, ...EVERY_SETTING.run.read }), ...FLAGS_THAT_ARE_NO_SETTING];
  const lacking = [
    ...deploymentSettingsOf(build).filter((name) => !(name in EVERY_SETTING)),
    ...runSettings.filter((name) => !covered.includes(name)),
  ];
  if (lacking.length > 0) throw new Error(`Add ${lacking.join(', ')} to ${__filename}.`);
  return EVERY_SETTING;
}

/** The refusal of an unknown setting lists the known ones. */
function deploymentSettingsOf(build) {
  try {
    stacksOf(build, { noSuchSetting: true });
  } catch (error) {
    const names = /Its settings are (.+?);/.exec(error.message)?.[1];
    if (names) return names.split(', ');
  }
  throw new Error('The build does not list its settings.');
}

module.exports = { everySetting };
