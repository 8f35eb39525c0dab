import { certaintyOf, heardIn } from '../../lib/detectors/signs';
import { aReview } from '../support/reviews';

test.each([
  ['battery', 'Both batteries died.', 1],
  ['dry', 'It dried out.', 1],
  ['babys skin', 'It hurt my baby’s skin.', 1],
  ["won't charge", 'It wont charge.', 1],
  ['漏 水', '这个杯子漏水了', 1],
  ['leak', 'A bleak colour.', 0],
])('the words "%s" in "%s"', (words, review_body, certainty) => {
  expect(certaintyOf([{ words }], heardIn(aReview({ review_body })))).toBe(certainty);
});
