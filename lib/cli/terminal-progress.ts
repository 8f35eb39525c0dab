import type { Progress } from '../hosts/local/runs/progress';
import { count, percent } from '../support/wording';
import type { Advance } from '../workspace/ports';

const REDRAW_MILLISECONDS = 200;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[2K';

/** One line for each stage on standard error. On a terminal the line is live, with the rate and the time left. */
class TerminalProgress implements Progress {
  private timer?: NodeJS.Timeout;

  begin(stage: string, total: number, unit: string): Advance {
    this.stop();
    const startedAt = performance.now();
    let done = 0;
    if (process.stderr.isTTY) {
      const draw = (): void => {
        process.stderr.write(
          CLEAR_LINE + progressLine(stage, done, total, unit, (performance.now() - startedAt) / 1000),
        );
      };
      draw();
      this.timer = setInterval(draw, REDRAW_MILLISECONDS).unref();
    }
    return (amount) => {
      done = Math.min(total, done + amount);
    };
  }

  end(stage: string, seconds: number): void {
    this.stop();
    this.note(`${stage.padEnd(10)}done in ${duration(seconds)}`);
  }

  note(message: string): void {
    process.stderr.write(`${message}\n`);
  }

  /** Takes the live line away, so that whatever is printed next starts clean. */
  stop(): void {
    if (this.timer) process.stderr.write(CLEAR_LINE);
    clearInterval(this.timer);
    this.timer = undefined;
  }
}

/** Lends a display, and takes its live line away however the work ends. */
export async function withProgress<Result>(use: (progress: Progress) => Promise<Result>): Promise<Result> {
  const progress = new TerminalProgress();
  try {
    return await use(progress);
  } finally {
    progress.stop();
  }
}

export function progressLine(stage: string, done: number, total: number, unit: string, seconds: number): string {
  const share = total > 0 ? done / total : 0;
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const line = `${stage.padEnd(10)}${bar} ${percent(share).padStart(4)}`;
  if (done === 0 || seconds < 0.5) return line;
  const rate = done / seconds;
  const pace =
    unit === 'bytes' ? `${(rate / 1e6).toFixed(1)} MB` : `${rate < 10 ? rate.toFixed(1) : count(rate)} ${unit}`;
  return `${line}  ${pace}/s, ${duration((total - done) / rate)} left`;
}

function duration(seconds: number): string {
  if (seconds < 59.5) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return `${Math.floor(Math.round(seconds) / 60)} min ${Math.round(seconds) % 60} s`;
}
