import { type Command, InvalidArgumentError, Option } from 'commander';
import { LOCAL_SETTINGS } from '../hosts/local/settings';
import { SETTINGS } from '../pipeline/settings';
import { READ_OPTIONS } from '../reviews/read-options';
import type { Setting, SettingGroup, SettingTable } from '../support/setting';
import { flagOf, SETTING_GROUPS } from '../support/setting';

/** The settings that have flags, in the order of help. */
export const FLAGGED: SettingTable = { ...READ_OPTIONS, ...SETTINGS, ...LOCAL_SETTINGS };

export const ALL_GROUPS = Object.keys(SETTING_GROUPS) as SettingGroup[];

const PARSERS: Record<NonNullable<Setting['takes']>, (text: string, previous: never) => unknown> = {
  n: numberArgument,
  share: numberArgument,
  name: (text) => text,
  header: (text, previous: string[] = []) => [...previous, text],
  'column=header': addMapping,
};

/** Adds the flags of these groups of settings. Commander gets no defaults, so that it tells only what was asked for. */
export function withFlags(command: Command, groups: SettingGroup[], place: 'local' | 'aws' = 'local'): Command {
  for (const [name, { group, takes, help, default: local, awsDefault }] of Object.entries(FLAGGED)) {
    if (!groups.includes(group)) continue;
    const value = place === 'aws' ? (awsDefault ?? local) : local;
    const description = value === undefined || value === false ? help : `${help} (default: ${value})`;
    const option = new Option(takes ? `${flagOf(name)} <${takes}>` : flagOf(name), description);
    if (takes) option.argParser(PARSERS[takes] as (text: string) => unknown);
    command.addOption(
      option.helpGroup(`${SETTING_GROUPS[group]}:`).hideHelp(place === 'aws' && name in LOCAL_SETTINGS),
    );
  }
  return command;
}

export function numberArgument(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function countArgument(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

function addMapping(pair: string, mapping: Record<string, string> = {}): Record<string, string> {
  const split = pair.indexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write it as review_body=Comment.');
  return { ...mapping, [pair.slice(0, split)]: pair.slice(split + 1) };
}
