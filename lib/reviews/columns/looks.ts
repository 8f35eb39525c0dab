import { entriesIn } from '../values/attributes';
import { parseDate } from '../values/dates';
import { parseFlag, parseRating, parseVotes } from '../values/scalars';

/** Whether a sample of a column's values, none blank, could be those of a review column. */
export type Look = (values: string[], isSure: boolean) => boolean;

export function share(values: string[], test: (value: string) => unknown): number {
  return values.filter(test).length / (values.length || 1);
}

const isNumber = (value: string): boolean => /^[-+]?[\d.,]+$/.test(value);
const isAddress = (value: string): boolean => /^(?:https?:\/\/|[{[]\s*['"{])|^\S+@\S+$|^\d+(?:\.\d+){3}$/.test(value);
const isWording = (value: string): boolean => /\p{L}/u.test(value) && !isAddress(value);

export const isDate = (value: string): boolean => !!(parseDate(value, 'MDY') ?? parseDate(value, 'DMY'));

/** Sentences, rather than names or codes. Chinese and Japanese have no spaces to count. */
export function isProse(values: string[]): boolean {
  const isSentence = (value: string): boolean => value.split(' ', 5).length > 4 || /[\u3040-\u9fff]{8}/.test(value);
  return share(values, (value) => isSentence(value) && isWording(value) && !isDate(value)) >= 0.5;
}

function isRowNumber(values: string[]): boolean {
  // A spreadsheet may write them as 1.0, and end with a row named Total.
  if (share(values, (value) => /^(?:0|[1-9]\d{0,8})(?:\.0)?$/.test(value)) < 0.9) return false;
  const steps = values.slice(1).filter((value, at) => Math.abs(Number(value) - Number(values[at])) === 1).length;
  return steps >= (values.length - 1) / 2;
}

const isRating: Look = (values, isSure) => {
  const ratings = values.map(parseRating).filter((rating) => typeof rating === 'number');
  // 4.3 is a product's average, and no customer's rating.
  const given = ratings.filter((rating) => Number.isInteger(2 * rating) && (isSure || rating <= 10));
  return isSure ? ratings.length > 0 && given.length >= ratings.length / 2 : given.length >= 0.9 * values.length;
};

const most =
  (test: (value: string) => unknown): Look =>
  (values, isSure) =>
    share(values, test) >= (isSure ? 0.5 : 0.9);

const text: Look = (values, isSure) =>
  isSure
    ? share(values, (value) => isNumber(value) || isAddress(value)) < 0.9 || values.length < 5
    : share(values, isWording) >= 0.8;
const id: Look = most((value) => !isAddress(value));

export const looks = {
  text,
  body: (values, isSure) => text(values, isSure) && (isSure || !isCode(values)),
  rating: isRating,
  date: most(isDate),
  id,
  reviewId: (values, isSure) =>
    isSure || (id(values, false) && !isRowNumber(values) && new Set(values).size > values.length / 2),
  productName: (values, isSure) => isSure || id(values, false),
  category: (values, isSure) => isSure || text(values, false),
  // Names and addresses are never stored, whatever their header says.
  customerId: most((value) => !isAddress(value) && !value.includes(' ')),
  attributes: most(entriesIn),
  votes: most((value) => parseVotes(value)),
  flag: most((value) => parseFlag(value) !== undefined),
} satisfies Record<string, Look>;

/** A few single words over and over, such as "positive" and "negative". */
function isCode(values: string[]): boolean {
  return share(values, (value) => /^\w+$/.test(value)) > 0.9 && new Set(values).size <= values.length / 2;
}
