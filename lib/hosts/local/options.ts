import { z } from 'zod';
import type { Naming } from '../../pipeline/parse-settings';
import { parseSettings, parseWith } from '../../pipeline/parse-settings';
import { type RunSettings, SETTINGS } from '../../pipeline/settings';
import type { ReadOptions } from '../../reviews/read-options';
import { READ_OPTIONS } from '../../reviews/read-options';
import type { Given } from '../../support/setting';
import { pickSettings, shapeOf } from '../../support/setting';
import { encoderSetting } from '../encoder/setting';
import type { LocalSettings } from './settings';
import { LOCAL_SETTINGS } from './settings';

/** Every setting of a local run side by side, named as its flag is: `sampleCap` for `--sample-cap`. */
export type Options = Given<typeof SETTINGS> & ReadOptions & Given<typeof LOCAL_SETTINGS>;

/** Checks the options, fills in the defaults, and parts what decides the results from what does not. */
export function parseOptions(
  options: Options,
  nameOf: Naming = (name) => name,
): { settings: RunSettings; local: LocalSettings } {
  const others = Object.entries(options).filter(([name]) => !(name in READ_OPTIONS || name in LOCAL_SETTINGS));
  const given = { ...Object.fromEntries(others), read: pickSettings(READ_OPTIONS, options) };
  const localSchema = z.object(shapeOf(LOCAL_SETTINGS, z));
  const settings = parseSettings(given, (name) => nameOf(name.replace(/^read\./, '')));
  return {
    settings: { ...settings, encoder: encoderSetting(settings.encoder) },
    local: parseWith(localSchema, options, nameOf) as LocalSettings,
  };
}

/** The settings of an earlier run, under those that are given now. How files are read and models released is not handed on. */
export function inheritedSettings(earlier: RunSettings | undefined, options: Options): RunSettings {
  const lasting = Object.entries(pickSettings(SETTINGS, earlier ?? {})).filter(
    ([name]) => SETTINGS[name as keyof typeof SETTINGS].group !== 'promotion',
  );
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const { encoder, ...all }: Options = Object.fromEntries([...lasting, ...given]);
  // A folder that has since gone is no fault of the options given now.
  const { settings } = parseOptions({ ...all, encoder: options.encoder });
  return options.encoder === undefined && encoder !== undefined && encoder !== 'auto'
    ? { ...settings, encoder }
    : settings;
}
