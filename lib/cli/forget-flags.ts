import type { Command } from 'commander';

export interface ForgetFlags {
  review?: string[];
  customer?: string[];
  file?: string[];
}

export function withForgetFlags(command: Command): Command {
  return command
    .option('--review <id...>', 'these reviews, which no later file brings back')
    .option('--customer <id...>', "these customers' reviews, which no later file brings back")
    .option('--file <name...>', 'the reviews that only files of these names gave');
}
