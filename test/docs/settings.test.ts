import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLAGGED } from '../../lib/cli/setting-flags';
import { deploymentSchema, parseDeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { parseOptions } from '../../lib/hosts/local/options';
import { parseSettings } from '../../lib/pipeline/parse-settings';
import { flagOf, SETTING_GROUPS } from '../../lib/support/setting';
import { reviewops } from '../support/cli';

const PAGE = join(__dirname, '../../docs/settings.md');

const code = (value) => (value === undefined ? '' : `\`${value}\``);
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');

function runTable() {
  const rows = Object.entries(SETTING_GROUPS).flatMap(([group, heading]) =>
    Object.entries(FLAGGED)
      .filter(([, setting]) => setting.group === group)
      .map(([name, { default: value, awsDefault, help }], i) => [
        i === 0 ? heading : '',
        code(flagOf(name)),
        code(value) + (awsDefault === undefined ? '' : `; on AWS ${code(awsDefault)}`),
        help,
      ]),
  );
  return table(['', 'Flag', 'Default', ''], rows);
}

function deploymentTable() {
  const defaults = { ...parseDeploymentSettings(), run: '{}' };
  const rows = Object.entries(deploymentSchema.shape).map(([name, it]) => [
    code(name),
    code(defaults[name]),
    it.description,
  ]);
  return table(['Setting', 'Default', ''], rows);
}

test("the manual's tables of settings are those of the schemas", () => {
  const tables = [runTable(), deploymentTable()];
  const current = readFileSync(PAGE, 'utf8').replace(/(?:^\|.*\n)+/gm, () => tables.shift());
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, current);
  // The formatter pads the cells.
  const unpadded = (page) => page.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

  expect(tables).toEqual([]);
  expect(unpadded(readFileSync(PAGE, 'utf8'))).toBe(unpadded(current));
});

test.each([
  ['run', { ...parseOptions({}).settings, encoder: parseSettings({}).encoder }],
  ['cloud run', parseDeploymentSettings().run],
])('the help of %s gives the defaults that apply', (command, { read: _, ...defaults }) => {
  const help = reviewops([...command.split(' '), '--help']).stdout.replace(/\s+/g, ' ');

  for (const [name, value] of Object.entries(defaults)) {
    expect(new RegExp(` ${flagOf(name)} (?:<.*?> )?[a-z].*?\\(default: (.*?)\\)`).exec(help)[1]).toBe(String(value));
  }
});
