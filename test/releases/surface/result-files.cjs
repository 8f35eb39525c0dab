const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join, sep } = require('node:path');
const { DuckDBInstance } = require('@duckdb/node-api');
const { readLines } = require('../user.cjs');
const { distinct, inOrder, shapeOf } = require('./facts.cjs');

/** Runs the demo in a folder with no workspace yet, and describes what it prints and writes. */
async function resultFilesOf(user) {
  const summary = user.command('demo --sample-cap 2000');
  const exported = user.command('graph export');
  const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const files = {
    'demo --json': shapeOf(summary),
    'summary.json': shapeOf(readJson(join(dirname(summary.paths.findings), 'summary.json'))),
    'explanations.json': shapeOf(readJson(summary.paths.explanations)),
    'findings.csv': csvFacts(summary.paths.findings_csv),
    'graph export --json': shapeOf(exported),
  };
  for (const name of readdirSync(exported.path, { recursive: true }).filter((it) => it.endsWith('.csv'))) {
    files[`graph export, ${dirname(name)}`] = csvFacts(join(exported.path, name));
  }
  for (const finding of readLines(summary.paths.findings)) {
    const subject = `findings.jsonl, ${finding.kind}`;
    files[subject] = distinct([...(files[subject] ?? []), ...shapeOf(finding)]);
  }
  return { ...files, ...(await tablesIn(join(user.folder, 'workspace'))) };
}

function csvFacts(path) {
  const [header] = readFileSync(path, 'utf8').split(/\r?\n/);
  return [`byte-order mark: ${header.startsWith('\ufeff')}`, ...inOrder(header.trim().split(','))];
}

/** Finds tables by the folders `tables/<name>/` and `reviews/`, wherever in the workspace those are. */
async function tablesIn(workspace) {
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  const tables = {};
  for (const file of readdirSync(workspace, { recursive: true }).sort()) {
    const name = /(?:^|\/)(tables\/[^/]+|reviews)\/.*\.parquet$/.exec(file.replaceAll(sep, '/'))?.[1];
    if (name === undefined || name in tables) continue;
    const query = 'DESCRIBE FROM read_parquet($1, hive_partitioning = false)';
    const columns = await connection.runAndReadAll(query, [join(workspace, file)]);
    tables[name] = columns.getRows().map(([column, type]) => `${column}: ${type}`);
  }
  connection.closeSync();
  database.closeSync();
  return tables;
}

module.exports = { resultFilesOf };
