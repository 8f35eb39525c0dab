import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../support/temporary';
import { unpack } from './archive.cjs';
import { User } from './user.cjs';

export const TODAYS_BUILD = join(__dirname, '../..');

const RECORDED = join(__dirname, 'recorded');
const HOUR = 3_600_000;

/** Every release that record.cjs has recorded. */
export const RELEASES = readdirSync(RECORDED, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const read = (file) => JSON.parse(readFileSync(join(RECORDED, name, file), 'utf8'));
    return { name, stored: read('stored.json'), surface: read('surface.json'), deployments: read('deployments.json') };
  });

/** Today's build on a fresh copy of the release's workspace, an hour after the recording, so its split test is on. */
export function upgradedUser({ name, stored }) {
  const folder = temporaryFolder();
  unpack(join(RECORDED, name), folder);
  return new User(TODAYS_BUILD, folder, Date.parse(stored.recorded_at) + HOUR);
}

/** With no encoder, a new run has no complaints or praises. test/meaning/run.test.ts looks for their fields. */
export const needsNoEncoder = (fact) => !/\.(complaints|praises)\[\]/.test(fact);
