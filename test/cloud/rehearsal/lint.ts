import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { VENV } from './moto';

export function lintTemplates({ templates, outdir }, ...ignored) {
  const files = Object.keys(templates).map((stack) => join(outdir, `${stack}.template.json`));
  // W3005 is about the CDK's habit of stating a dependency that a reference already makes.
  // The checks of runtimes stay, though they go by today's date: AWS too will refuse an old one.
  const lint = spawnSync(join(VENV, 'cfn-lint'), ['--ignore-checks', 'W3005', ...ignored, '--', ...files], {
    encoding: 'utf8',
  });
  return { status: lint.status, output: lint.stdout + lint.stderr };
}
