import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Piscina } from 'piscina';
import { dot } from '../../lib/analysis/encoder/vectors';
import { obtainEncoder } from '../../lib/hosts/encoder/obtain';
import { openEncoder } from '../../lib/hosts/encoder/onnx-encoder';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const ROOT = join(__dirname, '../..');
const SENTENCES = ['It stopped working after a week.', 'The unit died within days.', 'Lovely shade of blue.'];

let folder;
let encoder;
beforeAll(async () => {
  ({ folder } = await obtainEncoder('english'));
  encoder = await openEncoder(folder);
});
afterAll(() => encoder.close());

test('sentences of one meaning lie close together', async () => {
  const [stopped, died, blue] = await encoder.encode(SENTENCES);

  expect(stopped).toHaveLength(384);
  expect(dot(stopped, died)).toBeGreaterThan(dot(stopped, blue) + 0.2);
});

test('any text gives a vector of length 1', async () => {
  const vectors = await encoder.encode(['', '🔥', '\ud800', 'x'.repeat(100_000), '壊れた']);

  expect(vectors.map((vector) => dot(vector, vector))).toEqual(Array(5).fill(expect.closeTo(1, 5)));
});

test('a vector does not depend on its batch', async () => {
  expect(await encoder.encode([SENTENCES[1]])).toEqual([(await encoder.encode(SENTENCES))[1]]);
});

test('words beyond the cap count only when it is raised', async () => {
  const texts = ['fire', 'water'].map((end) => `${'and so on '.repeat(25)}${end}`);
  const patient = await openEncoder(folder, 128);

  const [capped, whole] = [await encoder.encode(texts), await patient.encode(texts)];
  await patient.close();

  expect(capped[0]).toEqual(capped[1]);
  expect(whole[0]).not.toEqual(whole[1]);
});

test('a file that is no model is refused with a reason', async () => {
  const broken = temporaryFolder();
  cpSync(join(folder, 'tokenizer.json'), join(broken, 'tokenizer.json'));
  temporaryFile('model.onnx', 'no model', broken);

  await expect(openEncoder(broken)).rejects.toMatchObject({ name: 'EncoderUnavailableError', fault: 'model' });
});

test('one pool of worker threads after another gives the same vectors, and ends', async () => {
  const filename = join(temporaryFolder(), 'worker.js');
  symlinkSync(join(ROOT, 'node_modules'), join(filename, '../node_modules'), 'junction');
  const contents = `
    import { openEncoder } from './lib/hosts/encoder/onnx-encoder';
    export const work = async ({ folder, sentences }) => (await openEncoder(folder)).encode(sentences);`;
  const stdin = { contents, resolveDir: ROOT };
  buildSync({ stdin, outfile: filename, bundle: true, platform: 'node', packages: 'external' });
  const expected = await encoder.encode(SENTENCES);

  for (const threads of [3, 2]) {
    const pool = new Piscina({ filename, name: 'work', minThreads: threads, maxThreads: threads });
    const jobs = Array.from({ length: threads }, () => pool.run({ folder, sentences: SENTENCES }));
    const results = await Promise.all(jobs);
    await pool.destroy();

    expect(results).toEqual(Array(threads).fill(expected));
  }
});
