const { spawnSync } = require('node:child_process');
const { mkdtempSync, readdirSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { NO_CLOUD } = require('../user.cjs');
const { inOrder } = require('./facts.cjs');

const TEMPLATE = '.template.json';

/** CloudFormation replaces a resource, empty, when its logical id, its name or its key changes. */
const STATEFUL = {
  'AWS::S3::Bucket': ({ BucketName }) => [nameFact(BucketName)],
  'AWS::DynamoDB::Table': dynamoFacts,
  'AWS::DynamoDB::GlobalTable': dynamoFacts,
  'AWS::Neptune::DBCluster': ({ DBClusterIdentifier }) => [nameFact(DBClusterIdentifier)],
  'AWS::Glue::Database': ({ DatabaseInput }) => [nameFact(DatabaseInput.Name)],
  'AWS::Glue::Table': ({ TableInput }) => [
    nameFact(TableInput.Name),
    ...inOrder(TableInput.StorageDescriptor.Columns.map(({ Name, Type }) => `${Name} ${Type}`)),
  ],
};

function nameFact(name) {
  return `name: ${name === undefined ? 'generated' : JSON.stringify(name)}`;
}

function dynamoFacts({ TableName, KeySchema, AttributeDefinitions }) {
  const typeOf = (name) => AttributeDefinitions.find((it) => it.AttributeName === name).AttributeType;
  const key = KeySchema.map(({ AttributeName, KeyType }) => `${AttributeName} ${typeOf(AttributeName)} ${KeyType}`);
  return [nameFact(TableName), `key: ${key.join(', ')}`];
}

function templateFacts({ Outputs = {}, Resources }) {
  const stateful = Object.entries(Resources).filter(([, { Type }]) => Type in STATEFUL);
  return [
    ...Object.keys(Outputs).map((name) => `output ${name}`),
    ...stateful.flatMap(([id, { Type, DeletionPolicy, Properties }]) => [
      `${id}: ${Type}`,
      ...(DeletionPolicy === 'Retain' ? [`${id} outlives its stack`] : []),
      ...STATEFUL[Type](Properties).map((fact) => `${id} ${fact}`),
    ]),
  ];
}

/** Synthesizes a build's CDK app, and gives each stack's outputs and stateful resources. */
function stacksOf(build, settings) {
  const { context } = JSON.parse(readFileSync(join(build, 'cdk.json'), 'utf8'));
  const outdir = mkdtempSync(join(tmpdir(), 'reviewops-synth-'));
  try {
    const { status, stderr } = spawnSync(process.execPath, [join(build, 'dist/app.js')], {
      encoding: 'utf8',
      env: {
        REVIEWOPS_ENCODER: 'none',
        ...NO_CLOUD,
        // Validation is slow, and changes no template.
        CDK_VALIDATION: 'false',
        CDK_OUTDIR: outdir,
        CDK_CONTEXT_JSON: JSON.stringify({ ...context, reviewops: settings }),
      },
    });
    if (status !== 0) throw new Error(`Synth failed:\n${stderr}`);
    const templates = readdirSync(outdir).filter((file) => file.endsWith(TEMPLATE));
    const factsIn = (file) => templateFacts(JSON.parse(readFileSync(join(outdir, file), 'utf8')));
    return Object.fromEntries(templates.map((file) => [file.slice(0, -TEMPLATE.length), factsIn(file)]));
  } finally {
    rmSync(outdir, { recursive: true, force: true });
  }
}

module.exports = { stacksOf };
