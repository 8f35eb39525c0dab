import type { Filled, SettingTable } from '../../support/setting';

/** Each thread holds its own copy of the models, so more than this costs memory for little gain. */
export const DEFAULT_MAX_THREADS = 8;

/** What only a local run is told. None of it changes a result. */
export const LOCAL_SETTINGS = {
  threads: {
    group: 'machine',
    help: `worker threads; without it, one for each core, up to ${DEFAULT_MAX_THREADS}`,
    takes: 'n',
    schema: (z) => z.int().min(1),
  },
  keepRuns: {
    group: 'history',
    help: 'keep this many runs in the workspace, and remove older ones',
    takes: 'n',
    schema: (z) => z.int().min(1),
    default: 10,
  },
} satisfies SettingTable;

export type LocalSettings = Filled<typeof LOCAL_SETTINGS>;

export const DEFAULT_WORKSPACE = './reviewops-workspace';
