// A program outside the checkout installs the packed library, type-checks against it, and runs it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { demoReviews, demoTsv } from '../../lib/reviews/demo/generate';
import { devDependencies } from '../../package.json';
import { isAllowed } from '../stacks/permissions';
import { resolveTemplates } from '../stacks/resolve';
import { readAssembly } from '../stacks/synth';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { lintTemplates } from './rehearsal/lint';

const ROOT = join(__dirname, '../..');
const project = temporaryFolder();
const call = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const compile = (file, target) =>
  call(join(ROOT, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', '--target', target, file]);

const PROGRAM = `
import { classify, type Finding, InputError, run, type Summary } from 'reviewops';

const summary: Summary = await run({ paths: ['reviews.tsv'], workspace: 'work', sampleCap: 5000, dateFormat: 'DMY' });
const [{ sentiment }] = await classify({ workspace: 'work', texts: ['It leaks. Terrible, I returned it.'] });
// @ts-expect-error
const refusal = await run({ paths: ['reviews.tsv'], sampleCup: 5000 }).catch((error) => error instanceof InputError);
export const dropOf = (finding: Finding): number => (finding.kind === 'rating_decline' ? finding.evidence.drop : 0);
// @ts-expect-error
export const notOfEveryKind = (finding: Finding): number => finding.evidence.drop;
console.log(JSON.stringify({ read: summary.rows.read, sentiment: sentiment?.label, refusal }));
`;

beforeAll(() => {
  call('npm', ['pack', '--pack-destination', project], ROOT);
  const [tarball] = readdirSync(project);
  temporaryFile('package.json', '{"type": "module"}', project);
  temporaryFile('reviews.tsv', demoTsv(1), project);
  call('npm', ['install', '--no-audit', '--ignore-scripts', '--prefer-offline', `./${tarball}`]);
}, 600_000);

test('a strict TypeScript program compiles against it and runs', () => {
  temporaryFile('main.ts', PROGRAM, project);
  compile('main.ts', 'es2023');

  expect(JSON.parse(call('node', ['main.js']))).toEqual({
    read: demoReviews().length,
    sentiment: 'negative',
    refusal: true,
  });
});

test("the README's example runs", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));

  expect(call('node', ['--input-type=module', '-e', example])).toMatch(/report\.html.*negative/s);
});

test('CommonJS can require it, and the command is installed', () => {
  expect(call('node', ['-p', "typeof require('reviewops').run"])).toBe('function\n');
  expect(call('node_modules/.bin/reviewops', ['--help'])).toContain('Usage: reviewops');
});

test('it carries ONNX Runtime, and so runs no script that fetches CUDA', () => {
  const dist = join(project, 'node_modules/reviewops/dist');

  expect(call('node', ['-p', "typeof require('onnxruntime-node').InferenceSession"], dist)).toBe('function\n');
  expect(readdirSync(join(project, 'node_modules'))).not.toContain('onnxruntime-node');
});

describe("the guide's CDK app, and a second deployment in it with only a key of its own", () => {
  const SECOND = "new ReviewOps(company, 'Second', { settings: { name: 'second', graph: true }, encryptionKey });";
  let assembly;
  const deployedAs = (name) =>
    resolveTemplates(
      Object.fromEntries(Object.entries(assembly.templates).filter(([it]) => it === 'Company' || it.startsWith(name))),
    );

  beforeAll(() => {
    const peers = ['aws-cdk-lib', 'constructs'].map((name) => `${name}@${devDependencies[name]}`);
    call('npm', ['install', '--no-audit', '--ignore-scripts', '--prefer-offline', ...peers]);
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/reference/aws-construct.md'), 'utf8'));
    temporaryFile('app.ts', example + SECOND, project);
    // The CDK's own types need `Disposable`.
    compile('app.ts', 'esnext');
    const env = { REVIEWOPS_ENCODER: 'none', CDK_OUTDIR: join(project, 'cdk.out') };
    execFileSync(process.execPath, ['app.js'], { cwd: project, env, stdio: 'pipe' });
    assembly = readAssembly(env.CDK_OUTDIR);
  }, 600_000);

  test("uses the company's bucket and user pool, and makes neither", () => {
    const { ofType, named } = deployedAs('shop');

    expect(ofType('S3::Bucket').map(({ id }) => id.slice(0, -8))).toEqual(['Reviews', 'Site']);
    expect(ofType('Cognito::UserPool')).toHaveLength(1);
    expect(ofType('Cognito::UserPoolClient').map(({ UserPoolId }) => UserPoolId)).toEqual([
      named('Cognito::UserPool', 'Staff').Ref,
    ]);
    expect(named('Lambda::Function', 'Api').Environment.Variables.WORKSPACE_BUCKET).toBe(
      named('S3::Bucket', 'Reviews').name,
    );
  });

  test.each(['shop', 'second'])(
    "%s encrypts with the company's key, which every role that reads may use",
    async (name) => {
      const deployed = deployedAs(name);
      const [{ Arn: key }] = deployed.ofType('KMS::Key');
      const workspace = deployed.outputsOf(`${name}-storage`).Bucket.Value;
      const statementsOf = (role) =>
        deployed.ofType('IAM::Policy').flatMap((it) => (it.Roles.includes(role) ? it.PolicyDocument.Statement : []));
      const mayDecrypt = (role) =>
        statementsOf(role).some((it) => it.Resource === key && it.Action.includes('kms:Decrypt'));
      const read = { action: 's3:GetObject', resource: `arn:aws:s3:::${workspace}/runs/1/neptune/a.csv` };
      const readers = [];
      for (const { name: role } of deployed.ofType('IAM::Role'))
        if (await isAllowed(deployed, role, read)) readers.push(role);

      expect(readers.length).toBeGreaterThan(5);
      expect(readers.filter((role) => !mayDecrypt(role))).toEqual([]);
      expect(deployed.ofType('DynamoDB::Table').map((it) => it.SSESpecification.KMSMasterKeyId)).toEqual([key, key]);
      expect(
        JSON.stringify(deployed.ofType('S3::Bucket').find((it) => it.name === workspace).BucketEncryption),
      ).toContain(key);
    },
  );

  test('has a work function that loads, and a map that keeps its results out of the state', () => {
    const { named } = deployedAs('shop');
    const { Code, Environment } = named('Lambda::Function', 'Work');
    const options = { cwd: assembly.assetOf(Code.S3Key), env: Environment.Variables, encoding: 'utf8', stdio: 'pipe' };

    expect(execFileSync(process.execPath, ['-p', "typeof require('./work').handler"], options)).toBe('function\n');
    expect(
      JSON.parse(named('StepFunctions::StateMachine', 'Pipeline').DefinitionString).States['analyze: map'],
    ).toHaveProperty('ResultWriter');
  });

  test('passes cfn-lint', () => {
    // W6001 is about outputs that repeat the company's, which is how the command line finds its bucket and pool.
    expect(lintTemplates(assembly, 'W6001')).toEqual({ status: 0, output: '' });
  });
});
