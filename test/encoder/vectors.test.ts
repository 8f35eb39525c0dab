import { VectorMemo } from '../../lib/analysis/encoder/vector-memo';
import { VectorTable } from '../../lib/analysis/encoder/vector-table';

test('a table of any width gives dot products and sums', () => {
  const table = new VectorTable([Float32Array.of(3, 4, 0, 0, 1), Float32Array.of(0, 0, 0, 0, 2)]);
  table.chosen.set([0, 1, 1]);

  expect([...table.dots(Float32Array.of(1, 1, 1, 1, 10))]).toEqual([17, 20]);
  expect(table.sum(3)).toEqual(Float32Array.of(3, 4, 0, 0, 5));
  expect(table.normedSum(3, 4, 10)).toEqual(Float32Array.of(6, 8, 0, 0, 10));

  table.add(1, Float32Array.of(1, 0, 0, 0, 1), 2);

  expect([table.row(0), table.row(1)]).toEqual([Float32Array.of(5, 4, 0, 0, 3), Float32Array.of(0, 0, 0, 0, 2)]);
});

test('the nearest row is sought only among those asked for', () => {
  const table = new VectorTable([9, 1, 3, 2, 8, 7].map((cell) => Float32Array.of(cell)));

  expect(table.nearest(Float32Array.of(1), 1, 4)).toBe(3);
  expect(table.nearest(Float32Array.of(1), 5, 6)).toBe(7);
});

test('a memo encodes no sentence twice, and gives the same vector fresh or stored', async () => {
  const encode = jest.fn(async (texts) => texts.map((text) => Float32Array.of(text.length / 77, -0.123456)));
  const [first, second] = [new VectorMemo({ encode }), new VectorMemo({ encode })];
  const fresh = await first.encode(['one', 'three', 'one']);

  second.load(first.dump(['three']));

  expect(await second.encode(['one', 'three'])).toEqual(fresh.slice(0, 2));
  expect(encode.mock.calls).toEqual([[['one', 'three']], [['one']]]);
});
