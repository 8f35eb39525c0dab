import { vocabularyIn } from '../../lib/hosts/encoder/vocabulary';
import { temporaryFile, temporaryFolder } from '../support/temporary';

function wordsOf(model) {
  const folder = temporaryFolder();
  temporaryFile('model.onnx', '', folder);
  temporaryFile('tokenizer.json', JSON.stringify({ model }), folder);
  return vocabularyIn(folder);
}

test('WordPiece gives its whole words by number', async () => {
  const vocab = { '[CLS]': 0, kettle: 6, '##ing': 2, of: 3, water: 4, 1999: 5, Water: 7 };
  expect(await wordsOf({ vocab })).toEqual(['water', 'kettle']);
});

test('SentencePiece gives the pieces that begin a word, the likeliest first', async () => {
  const vocab = Object.entries({ '<s>': 0, '▁': -2, '▁Küche': -9, ing: -3, '▁вода': -7, '▁küche': -11 });
  expect(await wordsOf({ vocab })).toEqual(['вода', 'küche']);
});

test('a tokenizer with no vocabulary gives no words', async () => {
  expect(await wordsOf({})).toEqual([]);
});
