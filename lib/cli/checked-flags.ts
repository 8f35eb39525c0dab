import type { Options } from '../hosts/local/options';
import { parseOptions } from '../hosts/local/options';
import { flagOf, pickSettings } from '../support/setting';
import type { GlobalFlags } from './output';
import { FLAGGED } from './setting-flags';

export type RunFlags = GlobalFlags & Options;

/** The settings among a command's flags, as given and as parsed. A fault is named by its flag. */
export function checkFlags(flags: Options): { options: Options } & ReturnType<typeof parseOptions> {
  const options = pickSettings(FLAGGED, flags) as Options;
  return { options, ...parseOptions(options, flagOf) };
}
