import type { z } from 'zod';

type ZodModule = typeof z;

/** An interface, since the library's type files cannot name the module itself. */
export interface Zod extends ZodModule {}

/** A setting. Its flag and help, its place in the CDK's context and the console's input, and its row in the docs follow. */
export interface Setting {
  /** It is given zod, so that `--help` need not load that. */
  schema(zod: Zod): z.ZodType;
  default?: string | number | boolean;
  /** The default of a deployment, where that is another. */
  awsDefault?: string | number | boolean;
  /** What help calls the flag's value, which also decides how it is read. Without one the flag is a switch. */
  takes?: 'n' | 'share' | 'name' | 'header' | 'column=header';
  help: string;
  /** A command takes the flags of whole groups. */
  group: SettingGroup;
}

export const SETTING_GROUPS = {
  reading: 'Reading files',
  scope: 'Which reviews',
  training: 'Training',
  promotion: 'A new category model',
  meaning: 'Themes and urgent reports',
  topics: 'Topics',
  findings: 'Findings',
  vine: 'The Vine comparison',
  machine: 'This machine',
  history: 'Older runs',
} as const;

export type SettingGroup = keyof typeof SETTING_GROUPS;

export type SettingTable = Record<string, Setting>;

type ValueOf<Of extends Setting> = z.output<ReturnType<Of['schema']>>;

/** As a user gives them. */
export type Given<Table extends SettingTable> = { -readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** With the defaults filled in. */
export type Filled<Table extends SettingTable> = Given<Table> & {
  [Name in keyof Table as Table[Name] extends { default: unknown } ? Name : never]: ValueOf<Table[Name]>;
};

/** `sampleCap` is `--sample-cap`. */
export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The fields of a schema that checks a table's settings and fills in their defaults. */
export function shapeOf(table: SettingTable, zod: Zod): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(table).map(([name, { schema, default: value }]) => [
      name,
      value === undefined ? schema(zod).optional() : schema(zod).default(value),
    ]),
  );
}

/** Those of the values that a table has a setting for. */
export function pickSettings<Table extends SettingTable>(table: Table, values: object): Given<Table> {
  const known = Object.entries(values).filter(([name, value]) => Object.hasOwn(table, name) && value !== undefined);
  return Object.fromEntries(known) as Given<Table>;
}
