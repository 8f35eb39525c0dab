import { languageOfMonths, monthAmong } from '../words/calendar';
import { normalized } from '../words/terms';
import { plain } from './scalars';

/** Which part comes first in a date of numbers only, such as 03/04/15. */
export type DateOrder = 'MDY' | 'DMY' | 'YMD';

const YEAR_FIRST = /(?<![\d/.-])(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?!\d)/;
/** The signs for year and month settle the order, however short the year. */
const MARKED_YEAR_FIRST = /(?<!\d)(\d\d) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?)(?!\d)/;
const PRINTED_BY_PYTHON = /^(?:datetime\.)?date(?:time)?\((\d{4}), (\d\d?), (\d\d?)\b/;
const NUMBERS_ONLY = /(?:^|\D |\d:\d\d,? )(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?![\d/-]|\.\d)/;
/** McAuley's `reviewTime`: "02 28, 2014". */
const MONTH_NUMBER_FIRST = /^(\d\d?) (\d\d?), (\d{4})$/;
/** Vietnamese numbers its months: "14 tháng 3, 2024". */
const MONTH_NUMBERED = /(\d\d?) th(?:áng|g)? ?(\d\d?),? (?:năm )?(\d{4})/i;
/** After a month's name, as in "14 Mar 2024, 10.15.30", where the time would pass for a date. */
const DOTTED_TIME = /(\p{L}[.,]? (?:\d\d?,? )?\d{4}),? \D{0,8}\d\d?\.\d\d(?:\.\d\d)?$/u;

const NAME = String.raw`\p{L}[\p{L}\p{M}.॰׳]*`;
/** Dates with a month's name. The name may come with small words, as in "4 de marzo de 2021". */
const NAMED_MONTH = [
  String.raw`(?<![\d:])(?<day>\d\d?)(?:st|nd|rd|th|er|[.º°])?[-/ ]?(?<month>${NAME}(?:[ '’]${NAME}){0,3}),?[-/ ]?'?(?<year>\d{4}|\d\d)(?![\d:])`,
  String.raw`(?<month>${NAME})[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:,? ?[\d:]{8} (?:\S+ )?|, ?|[-/ ])'?(?<year>\d{4}|\d\d)(?![\d:])`,
  String.raw`(?<year>\d{4})\. (?:gada|g\.) (?<day>\d\d?)\. (?<month>${NAME})`,
  String.raw`(?<year>\d{4})\.?[-/ ](?:m\. )?(?<month>${NAME})[-/ ](?<day>\d\d?)(?![\d:])`,
  String.raw`^(?<month>${NAME}),? (?:de )?(?<year>\d{4})(?: г\.)?$`,
].map((pattern) => new RegExp(pattern, 'iu'));
/** Thailand counts its years from 543 BC. */
const BUDDHIST_ERA = 543;

const DAY_SECONDS = 86_400;
/** Excel's number for 1 January 1970. */
export const EXCEL_EPOCH = 25_569;

/**
 * A date as `YYYY-MM-DD`; null for a blank cell, and undefined for one that is no date. A time of day is dropped, so
 * the day is the one written; Unix times give the day in UTC. A month's name is tried in `language` first.
 */
export function parseDate(cell: string | undefined, order: DateOrder, language?: string): string | null | undefined {
  const text = plain(cell);
  if (text === null || text === '0' || text.startsWith('0000-00-00')) return null;
  if (text.length > 120) return undefined;
  if (text.includes('.') && DOTTED_TIME.test(text)) return parseDate(text.replace(DOTTED_TIME, '$1'), order, language);
  if (/^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i.test(text)) return fromNumber(text);

  const dotNet = /^\/Date\((\d+)[-+)]/.exec(text);
  if (dotNet) return fromNumber(dotNet[1]);
  const iso = YEAR_FIRST.exec(text) ?? MARKED_YEAR_FIRST.exec(text) ?? PRINTED_BY_PYTHON.exec(text);
  if (iso) return calendarDate(iso[1], iso[2], iso[3]);
  const yearAndMonth = /^(\d{4})-(\d\d?)$/.exec(text);
  if (yearAndMonth) return calendarDate(yearAndMonth[1], yearAndMonth[2], '1');
  const mcAuley = MONTH_NUMBER_FIRST.exec(text);
  if (mcAuley) return calendarDate(mcAuley[3], mcAuley[1], mcAuley[2]);
  const numbered = MONTH_NUMBERED.exec(text);
  if (numbered) return calendarDate(numbered[3], numbered[2], numbered[1]);
  const numbers = NUMBERS_ONLY.exec(text);
  if (numbers === null) return fromMonthName(text, language);
  const [year, month, day] = [...'YMD'].map((part) => numbers[1 + order.indexOf(part)]);
  return calendarDate(year, month, day);
}

/** The orders in which a cell is a date, where that matters; null where every order gives the same. */
export function possibleOrders(cell: string | undefined): DateOrder[] | null {
  if (!NUMBERS_ONLY.test(plain(cell) ?? '')) return null;
  const [monthFirst, dayFirst] = [parseDate(cell, 'MDY'), parseDate(cell, 'DMY')];
  if (monthFirst === dayFirst) return null;
  if (monthFirst && dayFirst) return ['MDY', 'DMY'];
  return [monthFirst ? 'MDY' : 'DMY'];
}

/** The first and the last number of a date such as 24.03.14, either of which could be the year. */
export function shortDateEnds(cell: string | undefined): [first: number, last: number] | null {
  const [, first, middle, last] = NUMBERS_ONLY.exec(plain(cell)?.replace(DOTTED_TIME, '$1') ?? '') ?? [];
  return first?.length === 2 && last.length === 2 && Number(middle) <= 12 ? [Number(first), Number(last)] : null;
}

/** The language of the months' names in a column. */
export function languageOfDates(cells: string[]): string {
  const worded = cells.filter((cell) => /[^\d -/:TZ]/.test(cell) && !YEAR_FIRST.test(cell));
  const names = worded.flatMap((cell) => {
    const words = namedDatesIn(plain(cell)?.slice(0, 120) ?? '')[0]?.words ?? [];
    return words.find((word) => word.length > 2 && !/^del$/.test(word)) ?? [];
  });
  return names.length === 0 ? 'en' : languageOfMonths([...new Set(names)]);
}

function fromNumber(text: string): string | undefined {
  if (/^(?:19|20)\d{6}(?:\d{6})?$/.test(text))
    return calendarDate(text.slice(0, 4), text.slice(4, 6), text.slice(6, 8));
  // Excel shows a long number as 1.35E+09, which is months from the truth.
  if (/^\d[.,]\d{0,4}e/i.test(text)) return undefined;
  const value = Number(text.replace(',', '.'));
  if (value > EXCEL_EPOCH && value < 73_000) return isoDay(Math.floor(value) - EXCEL_EPOCH);
  // Seconds, milliseconds, microseconds or nanoseconds: only one of them lands between 1980 and 2100.
  const seconds = [1, 1e3, 1e6, 1e9].map((unit) => value / unit).find((time) => time > 3.2e8 && time < 4.1e9);
  return seconds === undefined ? undefined : isoDay(Math.floor(seconds / DAY_SECONDS));
}

function namedDatesIn(text: string): { year: string; day: string; words: string[] }[] {
  return NAMED_MONTH.flatMap((pattern) => {
    const { year, month, day = '1' } = pattern.exec(text)?.groups ?? {};
    return month ? { year, day, words: month.split(/[ '’]/).map(normalized) } : [];
  });
}

function fromMonthName(text: string, language?: string): string | undefined {
  for (const { year, day, words } of namedDatesIn(text)) {
    // Some names are two words, and Hebrew joins "in" to the name.
    const month = monthAmong([words.join(''), ...words, words[0].replace(/^ב/, '')], language);
    if (month) return calendarDate(year, month, day);
  }
  return undefined;
}

function calendarDate(yearText: string, month: string | number, day: string): string | undefined {
  const written = Number(yearText);
  const century = yearText.length > 2 ? 0 : written < 70 ? 2000 : 1900;
  const year = written + century - (written > 2500 ? BUDDHIST_ERA : 0);
  const [monthNumber, dayNumber] = [Number(month), Number(day)];
  const isInRange = year >= 1900 && year < 2100 && monthNumber >= 1 && monthNumber <= 12 && dayNumber >= 1;
  if (!isInRange || (dayNumber > 28 && dayNumber > new Date(Date.UTC(year, monthNumber, 0)).getUTCDate()))
    return undefined;
  return `${year}-${String(monthNumber).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** From days since 1 January 1970. */
export function isoDay(days: number): string {
  return new Date(days * DAY_SECONDS * 1000).toISOString().slice(0, 10);
}
