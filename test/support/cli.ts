import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const CLI = join(__dirname, '../../dist/reviewops.js');

/** Runs the built command line to its end. */
export function reviewops(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

export function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Runs a command in a workspace, and gives its JSON. */
export function json(workspace, ...args) {
  const { status, stdout, stderr } = reviewops([...args, '-w', workspace, '--json']);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The environment in which fault.cjs injects a fault into the process. */
export const withFault = (fault) => ({
  ...process.env,
  NODE_OPTIONS: `--require "${join(__dirname, 'fault.cjs')}"`,
  FAULT: fault,
});
