// `npm start` shows the demo; `npm start -- PATH` runs on the user's files; `npm start -- COMMAND` is that command.
import { existsSync } from 'node:fs';

// npm moves to the project's folder, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');

process.env.REVIEWOPS_PROGRAM = 'npm start --';

const COMMANDS =
  `run add forget demo inspect cases search themes train evaluate classify compare vine export similar graph
  serve experiment alerts cloud help --help`.split(/\s+/);
const WORKSPACE = ['-w', '--workspace'];

const given = process.argv.slice(2);
const [first] = given;
const namesFiles = first !== undefined && (!first.startsWith('-') || given.some(isReviewPath));
// The flags of every command may stand before it.
const word = given.find((it, at) => ![...WORKSPACE, '--json'].includes(it) && !WORKSPACE.includes(given[at - 1])) ?? '';
const isCommand = COMMANDS.includes(word) && !existsSync(word);
if (!isCommand) process.argv.splice(2, 0, namesFiles ? 'run' : 'demo');
await import(new URL('../dist/reviewops.js', import.meta.url).href);

/** @param {string} argument @param {number} index @param {string[]} all @returns {boolean} */
function isReviewPath(argument, index, all) {
  return existsSync(argument) && !WORKSPACE.includes(all[index - 1]);
}
