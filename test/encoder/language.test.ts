import { callsForMultilingual, foreignShare } from '../../lib/analysis/encoder/language';

test.each([
  'Der Deckel ist leider nach zwei Tagen gebrochen.',
  'No me gusta, la tapa se rompió en una semana.',
  'Le couvercle ne ferme pas.',
  'Il coperchio non si chiude.',
  'Pokrywka się nie domyka.',
  'Kapak çok gevşek.',
  'Крышка сломалась.',
  'iPhoneに合いません',
])('%s is not English', (text) => {
  expect(foreignShare([text])).toBe(1);
});

test.each(['Great product', 'The crème brûlée was to die for.', "Doesn't fit 😞", 'OK', ''])(
  '%j is not foreign',
  (text) => {
    expect(foreignShare([text])).toBe(0);
  },
);

test('a tenth of the texts whose language shows calls for the multilingual model', () => {
  const sample = (english) => [...Array(english).fill('It works.'), 'Muy bueno', ...Array(50).fill('OK')];

  expect([sample(9), sample(10), []].map(callsForMultilingual)).toEqual([true, false, false]);
});
