import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';

/** What the stages count on from any ObjectStore. `open` gives an empty one. */
export function describeStore(name, open) {
  describe(name, () => {
    const holding = async (objects) => {
      const store = await open();
      for (const [key, content] of Object.entries(objects)) await store.write(key, content);
      return store;
    };
    const keysUnder = async (store, prefix) => (await store.list(prefix)).map(({ key }) => key);

    test.each([
      ['a/b.json', 'é😀'],
      ['odd + name=1/é %41 [x].txt', 'text'],
      ['empty', ''],
      ['bytes', Buffer.from([0, 255, 13, 10])],
    ])('reads back what was last written to %s', async (key, content) => {
      const store = await holding({ [key]: 'earlier' });

      await store.write(key, content);

      expect(await store.read(key)).toEqual(Buffer.from(content));
      expect(await store.list('')).toEqual([{ key, size: Buffer.byteLength(content) }]);
      expect(store.locate(key).endsWith(`/${key}`)).toBe(true);
    });

    test('reads a range of bytes', async () => {
      const store = await holding({ a: 'é12345' });

      expect(String(await store.readRange('a', 3, 6))).toBe('234');
    });

    test('gives null or nothing for what is not there, and removes it without complaint', async () => {
      const store = await open();

      await store.remove('none');
      await store.remove('none/');

      expect([await store.read('none'), await store.list('none/')]).toEqual([null, []]);
    });

    test('lists all under a prefix, at any depth, by key', async () => {
      const store = await holding({ 'a/z': '', 'a/10/x': '', 'a/2': '', 'ab/c': '' });

      expect(await keysUnder(store, 'a/')).toEqual(['a/10/x', 'a/2', 'a/z']);
    });

    test('removes one key or one prefix, and no neighbour', async () => {
      const store = await holding({ 'a/1': '', 'a/b/2': '', 'ab/3': '', 'ab/30': '' });

      await store.remove('a/');
      await store.remove('ab/3');

      expect(await keysUnder(store, '')).toEqual(['ab/30']);
    });

    test('lends files in the order asked, also when their names are the same', async () => {
      const store = await holding({ 'a/part': 'first', 'b/part': 'second' });

      const texts = await store.withFiles(['b/part', 'a/part'], async (paths) =>
        paths.map((path) => readFileSync(path, 'utf8')),
      );

      expect(texts).toEqual(['second', 'first']);
    });

    test('stores a large file whole', async () => {
      const store = await open();
      const content = Buffer.alloc(17 * 2 ** 20, 'review');

      await store.writeFile('large', (path) => writeFile(path, content));

      expect((await store.read('large')).equals(content)).toBe(true);
    });

    test('keeps the earlier object when a file is left half written', async () => {
      const store = await holding({ key: 'whole' });

      const writing = store.writeFile('key', async (path) => {
        await writeFile(path, 'ha');
        throw new Error('cut short');
      });

      await expect(writing).rejects.toThrow('cut short');
      expect(String(await store.read('key'))).toBe('whole');
    });
  });
}
