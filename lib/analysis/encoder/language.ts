import { STOP_WORDS } from '../text/stop-words';

/** The multilingual model is half as fast and weaker in English, so a few foreign reviews do not call for it. */
export const MULTILINGUAL_SHARE = 0.1;

/** A text's start is enough to tell its language. */
const READ_CHARACTERS = 400;

const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

const ENGLISH = new Set([
  ...STOP_WORDS,
  ...wordsOf('good great nice love loved works excellent awesome bad poor best product quality like thanks easy'),
]);

/** Common words of languages in the Latin alphabet, less those that are common in English too. */
const FOREIGN = new Set(
  wordsOf(`
    der das und ist nicht sehr ich ein eine mit für auf auch aber zu sich nach wie nur gut schlecht leider alles
    el los las es muy que de en un una por para pero lo se del bien bueno buena producto calidad excelente
    le les et est très pas je une pour avec mais du des il ce ne bon bonne produit qualité parfait
    di che non molto è della sono ottimo buono prodotto qualità perfetto
    não muito com uma um da mas bom ótimo produto qualidade gostei
    het een niet van ik zijn voor goed maar ook erg deze
    och är inte att som på det jag mycket og er ikke jeg meget til
    nie jest się bardzo że jak ale na polecam velmi jsem ja ei että hyvä az nem nagyon și foarte este
    bir ve çok bu için ama değil ürün güzel yang tidak ini bagus sangat dengan barang saya
    không rất và của là có được ang ng mga hai nahi bahut accha sana kwa ya ni
  `),
);

const WORD = /\p{L}+/gu;
const OTHER_SCRIPT = /(?!\p{Script=Latin})\p{L}/gu;
const LATIN = /\p{Script=Latin}/gu;
/** A character of Chinese says about as much as three letters, and Latin brand names are common in any script. */
const OTHER_SCRIPT_WEIGHT = 3;

/** Null when the text gives no sign, as a brand's name or "ok" does. */
function isEnglish(text: string): boolean | null {
  const start = text.slice(0, READ_CHARACTERS).toLowerCase().replace(/['’]/g, '');
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  if (count(OTHER_SCRIPT) * OTHER_SCRIPT_WEIGHT > count(LATIN)) return false;
  let lead = 0;
  for (const word of start.match(WORD) ?? []) {
    if (ENGLISH.has(word)) lead++;
    else if (FOREIGN.has(word) || /\P{ASCII}/u.test(word)) lead--;
  }
  return lead === 0 ? null : lead > 0;
}

/** The share that is not in English, of the texts whose language shows. */
export function foreignShare(texts: readonly string[]): number {
  const verdicts = texts.map(isEnglish).filter((verdict) => verdict !== null);
  return verdicts.filter((english) => !english).length / Math.max(1, verdicts.length);
}

export function callsForMultilingual(texts: readonly string[]): boolean {
  return foreignShare(texts) >= MULTILINGUAL_SHARE;
}
