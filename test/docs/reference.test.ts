import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { programOf } from '../../lib/cli/main';
import { FLAGGED } from '../../lib/cli/setting-flags';
import { deploymentSchema, parseDeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { parseOptions } from '../../lib/hosts/local/options';
import { parseSettings } from '../../lib/pipeline/parse-settings';
import { ATTRIBUTE_ALIASES } from '../../lib/reviews/columns/attribute-columns';
import { COLUMN_SCHEMA, HELPER_COLUMNS } from '../../lib/reviews/columns/schema';
import { flagOf, SETTING_GROUPS } from '../../lib/support/setting';
import { reviewops } from '../support/cli';
import { code, expectTables, table } from './generated';

test('the tables of settings are those of the schemas', () => {
  const ofRun = Object.entries(SETTING_GROUPS).map(([group, heading]) =>
    table(
      [heading, 'Default', ''],
      Object.entries(FLAGGED)
        .filter(([, setting]) => setting.group === group)
        .map(([name, { default: value, awsDefault, help }]) => [
          code(flagOf(name)),
          code(value) + (awsDefault === undefined ? '' : `; on AWS ${code(awsDefault)}`),
          help,
        ]),
    ),
  );
  const defaults = { ...parseDeploymentSettings(), run: '{}' };
  const ofDeployment = Object.entries(deploymentSchema.shape).map(([name, it]) => [
    code(name),
    code(defaults[name]),
    it.description,
  ]);

  expectTables('settings', [...ofRun, table(['Setting', 'Default', ''], ofDeployment)]);
});

test('the tables of commands and flags are those of the program', () => {
  const withNames = (parent, prefix = '') =>
    parent.commands.flatMap((it) => [[prefix + it.name(), it], ...withNames(it, `${prefix}${it.name()} `)]);
  const all = withNames(programOf());
  const isSetting = ({ description }) => Object.values(FLAGGED).some(({ help }) => description.startsWith(help));
  const commands = all
    .filter(([, it]) => it.commands.length === 0)
    .map(([name, it]) => [code(name + it.usage().replace(/^\[options\]/, '')), it.description()]);
  const flags = [['any', programOf()], ...all].flatMap(([name, { options }]) =>
    options
      .filter((option) => !isSetting(option))
      .map(({ flags: flag, description }, i) => [i === 0 ? name : '', code(flag), description]),
  );

  expectTables('commands', [table(['Command', ''], commands), table(['Command', 'Flag', ''], flags)]);
});

test('the tables of columns are those of the schema', () => {
  // A cell cannot be wrapped, so a long list goes on in further rows.
  const rowsOf = (first, aliases) =>
    aliases
      .split(/\s+/)
      .map(code)
      .join(' ')
      .match(/\S.{0,110}(?= |$)/g)
      .map((names, i) => [...first.map((cell) => (i === 0 ? cell : '')), names]);
  const columns = Object.entries({ ...COLUMN_SCHEMA, ...HELPER_COLUMNS }).flatMap(([name, { type, aliases }]) =>
    aliases ? rowsOf([code(name), type?.toLowerCase() ?? 'not stored'], aliases) : [],
  );
  const attributes = Object.entries(ATTRIBUTE_ALIASES).flatMap(([name, aliases]) => rowsOf([code(name)], aliases));

  expectTables('columns', [table(['Column', 'Type', 'Headers'], columns), table(['Attribute', 'Headers'], attributes)]);
});

test('`npm start` knows every command', () => {
  const [, listed] = /COMMANDS =\s+`(.*?)`/s.exec(readFileSync(join(__dirname, '../../scripts/start.mjs'), 'utf8'));

  expect(listed.split(/\s+/)).toEqual(expect.arrayContaining(programOf().commands.map((it) => it.name())));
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
