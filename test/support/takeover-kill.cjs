// Preloaded into `serve`. KILL_BEFORE is "commit <number>" or "remove <file name>": there the process gets kill -9.
const files = require('node:fs/promises');
const sqlite = require('@photostructure/sqlite');

function reach(step) {
  if (step !== process.env.KILL_BEFORE) return;
  process.kill(process.pid, 'SIGKILL');
  // The signal may take a moment to reach this thread.
  for (;;);
}

const { rm } = files;
files.rm = (path, options) => {
  reach(`remove ${require('node:path').basename(path)}`);
  return rm(path, options);
};

let commits = 0;
class DatabaseSync extends sqlite.DatabaseSync {
  exec(sql) {
    if (sql === 'COMMIT') reach(`commit ${++commits}`);
    return super.exec(sql);
  }
}
// The library's exports cannot be changed one by one.
require.cache[require.resolve('@photostructure/sqlite')].exports = { ...sqlite, DatabaseSync };
