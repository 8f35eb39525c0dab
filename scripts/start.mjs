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
const [word, next] = given.filter(
  (it, at) => !/^(-w|--workspace|--json)/.test(it) && !WORKSPACE.includes(given[at - 1]),
);
// A folder may be called `export`. With more words after it, that is the command, since `run` would replace the collection.
const isPath = existsSync(word ?? '') && (next === undefined || next.startsWith('-'));
if (!COMMANDS.includes(word) || isPath) process.argv.splice(2, 0, namesFiles ? 'run' : 'demo');
await import(new URL('../dist/reviewops.js', import.meta.url).href);

/** @param {string} argument @param {number} index @param {string[]} all @returns {boolean} */
function isReviewPath(argument, index, all) {
  return existsSync(argument) && !WORKSPACE.includes(all[index - 1]);
}
