import type { Command } from 'commander';

export function searchCommand(program: Command): void {
  program
    .command('search')
    .description('find reviews, newest first')
    .argument('[query...]', 'words that must all be there; one of four letters or more also finds longer ones')
    .option('--meaning', 'find what is about the query in any words, nearest first')
    .option('--product-id, --product <id>', 'the reviews of this product')
    .option('--category <name>', 'of this category')
    .option('--case <id>', 'behind this case')
    .option('--theme <theme>', 'its id or name')
    .option('--sentiment <name>', "of the theme's mention: negative, neutral or positive")
    .option('--topic <id>', 'such as bad-3')
    .option('--urgent <class>', 'such as fire, or any')
    .option('--attribute <name=value>', 'such as colour=Red')
    .option('--stars <stars>', 'as 1, as 1,2 or as 1-3')
    .option('--since <date>', 'a day or a month')
    .option('--until <date>', 'a day or a month, included')
    .option('--limit <n>', 'by default 20, and all with --json or --csv')
    .option('--csv', 'print a spreadsheet')
    .action(async (query: string[], _, command: Command) =>
      (await import('../actions/search')).search(query.join(' '), command.optsWithGlobals()),
    );
}
