import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Measured, measure } from './measure';
import { recombine } from './recombine';

/** One line of the results: who did some work, and how well. */
export interface Result {
  who: string;
  seconds?: number;
  peakMegabytes?: number;
  quality?: Record<string, number>;
}

export interface Outcome {
  work: string;
  results: Result[];
  /** The ratios that the targets are about. */
  ratios: Record<string, number>;
}

export type Contest = (arena: Arena) => Promise<Outcome[]>;

export interface ArenaOptions {
  data: string;
  /** Of the planting. */
  seed: number;
  scratch: string;
  repeats: number;
  threads: number;
  /** Multiplies the size of every generated input. */
  scale: number;
  /** Of the contests that are not about it. */
  encoder: string;
  /** One that has sentence-transformers and BERTopic. PyTorch is too large to install unasked. */
  torchPython?: string;
}

const ROOT = join(__dirname, '..');
export const CLI = [process.execPath, join(ROOT, 'dist/reviewops.js')];

/** What every contest has: the data, a folder to work in, and a way to start each side. */
export class Arena {
  constructor(readonly options: ArenaOptions) {}

  data(name: string): string {
    return join(this.options.data, name);
  }

  path(name: string): string {
    return join(this.options.scratch, name);
  }

  get workspace(): string {
    return this.path('workspace');
  }

  /** `run` or `train`, from an empty workspace so that nothing is already staged. */
  fresh(args: string[], threads = this.options.threads, launcher: string[] = []): Promise<Measured> {
    rmSync(this.workspace, { recursive: true, force: true });
    const encoder = args.includes('--encoder') ? [] : ['--encoder', this.options.encoder];
    return measure([
      ...launcher,
      ...CLI,
      ...args,
      ...encoder,
      '--threads',
      String(threads),
      '-w',
      this.workspace,
      '--json',
    ]);
  }

  /** A script of bench/peers. Each prints one JSON object, and takes the number of threads first. */
  peer(script: string, ...args: string[]): Promise<Measured> {
    return this.script(join(ROOT, '.venv-bench/bin/python'), script, args);
  }

  torchPeer(script: string, ...args: string[]): Promise<Measured> {
    const { torchPython } = this.options;
    if (torchPython === undefined) throw new Error(`${script} needs --torch-python.`);
    return this.script(torchPython, script, args);
  }

  /** The path of so many recombined reviews, before scaling. */
  async reviews(rows: number, bestSeller = 0): Promise<string> {
    const path = this.path(`reviews-${rows}-${bestSeller}.tsv`);
    const scaled = (count: number): number => Math.round(count * this.options.scale);
    if (!existsSync(path)) await recombine(this.data('catalog.tsv.gz'), path, scaled(rows), scaled(bestSeller));
    return path;
  }

  private script(python: string, name: string, args: string[]): Promise<Measured> {
    return measure([python, join(ROOT, 'bench/peers', `${name}.py`), String(this.options.threads), ...args]);
  }
}

export function resultOf(who: string, { seconds, peakMegabytes }: Measured, quality?: Result['quality']): Result {
  return { who, seconds, peakMegabytes, quality };
}

export const withStages = (who: string, run: Measured): Result => resultOf(who, run, JSON.parse(run.stdout).timings);
