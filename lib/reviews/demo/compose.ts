import { pick, type Random, shuffle } from '../../support/random';
import type { Department, Listing, Phrase } from './department';
import { AUTOMATIC_HEADLINES, CONCESSIONS, GENERAL, type Mood, RESERVATIONS } from './phrases/general';

const BRIEF_SHARE = 0.04;
const AUTOMATIC_HEADLINE_SHARE = 0.12;
const INNERMOST_CHOICE = /\{([^{}]*)\}/;

/** What one review is to say. */
export interface Subject {
  department: Department;
  listing: Listing;
  stars: number;
  /** A remark that the review must make. */
  remark: Phrase | null;
}

function fill(phrase: Phrase, thing: string, random: Random): string {
  let text = phrase.replaceAll('{thing}', thing);
  while (INNERMOST_CHOICE.test(text)) {
    text = text.replace(INNERMOST_CHOICE, (_, choices: string) => pick(choices.split('|'), random));
  }
  return text[0].toUpperCase() + text.slice(1);
}

/** Up to three different points, often led by the one that the product is known for. */
function points(own: Phrase, common: Phrase[], random: Random): Phrase[] {
  const others = shuffle([...common], random);
  return (random() < 0.6 ? [own, ...others] : others).slice(0, pick([1, 1, 2, 2, 2, 3], random));
}

/** Joins two plain clauses into one sentence, some of the time. */
function joined(clauses: Phrase[], random: Random): Phrase[] {
  const [first, second, ...rest] = clauses;
  const plain = second !== undefined && !/ and |,/.test(first + second);
  return plain && random() < 0.6 ? [`${first}, and ${second}`, ...rest] : clauses;
}

function opinions({ department, listing: [, , praise, complaint], stars }: Subject, random: Random): Phrase[] {
  const good = points(praise, department.praises, random);
  const bad = points(complaint, department.complaints, random);
  if (stars === 3) return [`${good[0]}, but ${bad[0]}`, ...bad.slice(2)];
  const sentences = joined(stars > 3 ? good : bad, random);
  if (stars === 4 && random() < 0.35) sentences.push(`${pick(RESERVATIONS, random)} ${complaint}`);
  if (stars === 2 && random() < 0.3) sentences.push(`${pick(CONCESSIONS, random)} ${good[0]}`);
  return sentences;
}

function moodOf(stars: number): Mood {
  if (stars === 3) return 'mixed';
  return stars > 3 ? 'happy' : 'unhappy';
}

/** Writes a headline and a body that fit the stars, the department and the product. */
export function composeText(subject: Subject, random: Random): { review_headline: string; review_body: string } {
  const { department, listing, stars, remark } = subject;
  const { headlines, verdicts, briefs } = GENERAL[moodOf(stars)];
  const say = (phrase: Phrase): string => fill(phrase, listing[1], random);
  const automatic = AUTOMATIC_HEADLINES[stars - 1];
  if (!remark && random() < BRIEF_SHARE) return { review_headline: automatic, review_body: say(pick(briefs, random)) };

  const said = opinions(subject, random);
  if (remark) said.splice(stars > 3 ? 1 : 0, 0, remark);
  if (said.length === 1 || random() < 0.65) said.unshift(pick(department.uses, random));
  const sentences = said.map((phrase) => `${say(phrase)}.`);
  if (random() < 0.6) sentences.push(say(pick(verdicts, random)) + (stars === 5 && random() < 0.3 ? '!' : '.'));
  return {
    review_headline: random() < AUTOMATIC_HEADLINE_SHARE ? automatic : say(pick(headlines, random)),
    review_body: sentences.join(' '),
  };
}
