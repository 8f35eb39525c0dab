// A recorded workspace and its input files, as one .tar.br in numbered parts.
const { readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { brotliCompressSync, brotliDecompressSync, constants } = require('node:zlib');
const tar = require('tar');

const NAME = 'workspace.tar.br';
const PART_BYTES = 480_000;

async function pack(folder, release) {
  const files = await tar.create({ cwd: folder, portable: true }, readdirSync(folder)).concat();
  const archive = brotliCompressSync(files, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } });
  for (let part = 0; part * PART_BYTES < archive.length; part++) {
    const bytes = archive.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    writeFileSync(join(release, `${NAME}.${String(part).padStart(2, '0')}`), bytes);
  }
}

function unpack(release, folder) {
  const names = readdirSync(release).filter((name) => name.startsWith(NAME));
  const parts = names.sort().map((name) => readFileSync(join(release, name)));
  tar.extract({ cwd: folder, sync: true, strict: true }).end(brotliDecompressSync(Buffer.concat(parts)));
}

module.exports = { pack, unpack };
