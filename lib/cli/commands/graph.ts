import { type Command, InvalidArgumentError, Option } from 'commander';
import { MOST_ANSWERS } from '../../analysis/graph/questions';

const actions = (): Promise<typeof import('../actions/graph')> => import('../actions/graph');

export function graphCommands(program: Command): void {
  program
    .command('similar')
    .description('list the products most like one')
    .argument('<product-id>')
    .addOption(limitOption())
    .action(async (id: string, _, command: Command) => (await actions()).similar(id, command.optsWithGlobals()));

  const graph = program.command('graph').description('ask the product graph, or export it');
  graph
    .command('product')
    .description("show a product's categories and closest products")
    .argument('<product-id>')
    .action(async (id: string, _, command: Command) => (await actions()).product(id, command.optsWithGlobals()));
  graph
    .command('recommend')
    .description('list products that a customer may like')
    .argument('<customer-id>')
    .addOption(limitOption())
    .action(async (id: string, _, command: Command) => (await actions()).recommend(id, command.optsWithGlobals()));
  graph
    .command('disputed')
    .description('list the products whose reviews point to another category')
    .addOption(limitOption())
    .action(async (_, command: Command) => (await actions()).disputed(command.optsWithGlobals()));
  graph
    .command('export')
    .description("write Neptune's openCypher load files for the last run")
    .action(async (_, command: Command) => (await actions()).exportLoadFiles(command.optsWithGlobals()));
}

function limitOption(): Option {
  return new Option('--limit <n>', `how many to list, up to ${MOST_ANSWERS}`).default(10).argParser((text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_ANSWERS) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_ANSWERS}.`);
  });
}
