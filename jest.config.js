// Every AWS client in a test is given a loopback address and dummy credentials. This is a second guard.
process.env.AWS_EC2_METADATA_DISABLED = 'true';
process.env.AWS_CONFIG_FILE = '/dev/null';
process.env.AWS_SHARED_CREDENTIALS_FILE = '/dev/null';
delete process.env.AWS_PROFILE;
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
// A developer's own alerts, token and database must not meet a test.
for (const name of Object.keys(process.env)) if (/^REVIEWOPS_(?!CACHE)/.test(name)) delete process.env[name];
// Only the tests that name an encoder need one, and the network.
process.env.REVIEWOPS_ENCODER = 'none';
// Native code cannot see what a test sets in its sandbox.
process.env.ORT_DISABLE_TELEMETRY = '1';

/** Long sequences of runs, which would double the time of `npm test`. */
const SCENARIOS = '/test/(collection/|releases/|cli/faults).*\\.test\\.ts$';

const common = {
  testEnvironment: '<rootDir>/test/support/environment.cjs',
  transform: {
    '\\.tsx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic', importSource: 'preact' } } } },
    ],
  },
  // In jest's sandbox a global is slow to reach, which makes numeric loops many times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Int32Array', 'Float32Array', 'Float64Array', 'Uint8Array'],
  restoreMocks: true,
  modulePathIgnorePatterns: ['<rootDir>/(cdk.out|dist|.venv)'],
};

module.exports = {
  testTimeout: 120_000,
  // On two cores, the default is one.
  maxWorkers: Math.max(2, require('node:os').availableParallelism() - 1),
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/(browser|cloud|meaning)/', SCENARIOS],
    },
    { ...common, displayName: 'scenarios', testRegex: SCENARIOS },
    { ...common, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.test.ts'] },
    { ...common, displayName: 'meaning', testMatch: ['<rootDir>/test/meaning/**/*.test.ts'] },
    { ...common, displayName: 'cloud', testMatch: ['<rootDir>/test/cloud/**/*.test.ts'] },
  ],
};
