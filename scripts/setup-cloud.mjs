// Makes .venv/ for `npm run test:cloud`: PySpark, moto, the Python checkers, Spark's jars for S3, and Lambda's Node.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { makePythonEnvironment, run, unlessCurrent } from './python-environment.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const JAR_LIST = 'test/cloud/spark-jars.pom.xml';
const NODE_LIST = 'test/cloud/lambda-node.txt';

makePythonEnvironment('.venv', ['requirements-dev.txt']);
unlessCurrent('.venv', 'jars', [JAR_LIST], () => {
  const folder = resolve('.venv/jars');
  rmSync(folder, { recursive: true, force: true });
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';
  run('mvn', ['--quiet', '--batch-mode', '--file', JAR_LIST, goal, `-DoutputDirectory=${folder}`], 'Java 17 and Maven');
});

if (!process.env.REHEARSAL_NODE) {
  unlessCurrent('.venv', 'node', [NODE_LIST], () => {
    const source = ['--override-channels', '--channel', 'conda-forge', '--file', NODE_LIST];
    const needs = 'micromamba, or REHEARSAL_NODE set to the path of a Node 24';
    rmSync('.venv/node', { recursive: true, force: true });
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', resolve('.venv/node'), ...source], needs);
  });
}
