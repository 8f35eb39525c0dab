import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../support/errors';
import { KNOWN_MODELS } from './known-models';

export const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;

/** The setting as this machine means it. REVIEWOPS_ENCODER stands in for `auto`, and a folder gets its whole path. */
export function encoderSetting(given: string): string {
  const name = given === 'auto' ? process.env.REVIEWOPS_ENCODER || given : given;
  const names = ['auto', 'none', ...Object.keys(KNOWN_MODELS)];
  if (names.includes(name)) return name;
  if (statSync(name, { throwIfNoEntry: false })?.isDirectory()) return resolve(name);
  if (HUB_NAME.test(name)) return name;
  throw new InputError(
    `The encoder "${name}" is no folder. Give ${names.join(', ')}, a folder, or an OWNER/NAME of the Hugging Face hub.`,
  );
}
