import { hashPair } from '../../support/hash';
import { IntIndex } from '../../support/int-index';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import { classOf, senseOf, WordClass } from '../text/word-classes';
import { FAULT_PAIRS } from '../text/word-lists';
import type { TermReader, TermVisitor } from './uses';

const { Break, Stop, Filler, Negation, Particle, Excess, Approval, Disapproval, Weak, Easy, Hard, Plain } = WordClass;
const { Aspect, Fault, Merit } = WordClass;

/** What a phrase is by its words alone, whatever the stars say. It is the two low bits of the phrase's hash. */
export const Leaning = { Neutral: 0, Complaint: 1, Praise: 2, Denial: 3 } as const;

export const leaningOf = (hash: number): number => hash & 3;

const phraseHash = (first: number, second: number, leaning: number): number => (hashPair(first, second) & ~3) | leaning;

const FAULTY = IntIndex.of(
  Int32Array.from(FAULT_PAIRS.split(','), (pair) => {
    const [first, second] = pair
      .trim()
      .split(' ')
      .map((word) => senseOf(word) || stemHash(word));
    return hashPair(first, second);
  }),
);

/** Tokens after a negation that it reaches, unless the clause ends first. */
const NEGATION_REACH = 4;

/** Words that the patterns name. */
const Cue = { To: 1, Longer: 2, Use: 3, Writer: 4, Refusal: 5, Ceased: 6 } as const;
const CUES = new Map<string, number>([
  ['to', Cue.To],
  ['longer', Cue.Longer],
  ...['stopped', 'stops', 'quit', 'quits'].map((word) => [word, Cue.Ceased] as const),
  ...['use', 'used', 'using'].map((word) => [word, Cue.Use] as const),
  ...['i', 'ive', 'we', 'please'].map((word) => [word, Cue.Writer] as const),
  ...['do', 'dont', 'never', 'have', 'havent'].map((word) => [word, Cue.Refusal] as const),
]);
const cueOf = (word: string): number => CUES.get(word) ?? 0;

/**
 * Finds phrases that say something about a product. Wordings of one thing have one hash:
 * - a fault or merit alone ("leaks", "sturdy"), or after "too" ("too small");
 * - a denial ("won't charge", "does not even charge");
 * - a judged aspect ("poor quality", "quality is terrible") or action ("easy to clean");
 * - any two telling words in a row ("stopped working", "wore out", "forced to upgrade").
 */
export class PhraseReader implements TermReader {
  private readonly classes: Int32Array;
  private readonly senses: Int32Array;
  private readonly stems: Int32Array;
  private readonly cues: Int32Array;

  constructor(readonly corpus: Corpus) {
    this.classes = corpus.lexicon.column(classOf);
    this.senses = corpus.lexicon.column(senseOf);
    this.stems = corpus.lexicon.column(stemHash);
    this.cues = corpus.lexicon.column(cueOf);
  }

  read(start: number, end: number, visitor: TermVisitor): void {
    const { classes } = this;
    const { tokens } = this.corpus;
    let negation = -1;
    let reachEnd = 0;
    for (let at = start; at < end; at++) {
      const wordClass = classes[tokens[at]];
      if (wordClass === Break) reachEnd = 0;
      else if (wordClass === Negation) {
        negation = this.isPersonal(at, start) ? -1 : at;
        reachEnd = at + 1 + NEGATION_REACH;
      } else if (wordClass > Filler) {
        if (at >= reachEnd) this.readAffirmed(at, end, visitor);
        else if (negation >= 0) this.readDenied(negation, at, visitor);
        // Of the words that a negation reaches, only the first makes a phrase.
        negation = -1;
      }
    }
  }

  private readAffirmed(at: number, end: number, visitor: TermVisitor): void {
    const first = this.classAt(at);
    const second = at + 1 < end ? this.classAt(at + 1) : Break;
    if (first >= Fault) {
      visitor.visit(phraseHash(0, this.sense(at), first === Fault ? Leaning.Complaint : Leaning.Praise), at, at + 1);
    }
    if (first === Excess) {
      if (second >= Weak) visitor.visit(phraseHash(Excess, this.sense(at + 1), Leaning.Complaint), at, at + 2);
    } else if (first === Approval || first === Disapproval) {
      if (second === Aspect) visitor.visit(this.judged(first, at + 1), at, at + 2);
    } else if (first === Easy || first === Hard) {
      if (!this.leadsTo(at, end, Weak)) return;
      const leaning = first === Easy ? Leaning.Praise : Leaning.Complaint;
      visitor.visit(phraseHash(Easy, this.sense(at + 2), leaning), at, at + 3);
    } else if (first < Weak || this.cueAt(at) === Cue.Use) {
      return;
    } else if (this.leadsTo(at, end, Plain)) {
      visitor.visit(phraseHash(this.sense(at), this.sense(at + 2), Leaning.Neutral), at, at + 3);
    } else if (second >= Plain || second === Weak || second === Particle) {
      visitor.visit(this.pairAt(at), at, at + 2);
    } else if (first === Aspect) {
      const last = second === Stop && at + 2 < end ? at + 2 : at + 1;
      const judgement = last < end ? this.classAt(last) : Break;
      if (judgement === Approval || judgement === Disapproval) visitor.visit(this.judged(judgement, at), at, last + 1);
    }
  }

  private readDenied(negation: number, at: number, visitor: TermVisitor): void {
    const wordClass = this.classAt(at);
    const isDirect =
      at === negation + 1 ||
      (at === negation + 2 && (this.classAt(at - 1) === Stop || this.cueAt(at - 1) === Cue.Longer));
    if (!isDirect || wordClass < Weak || this.cueAt(at) === Cue.Use) return;
    const leaning = wordClass === Fault ? Leaning.Praise : wordClass === Merit ? Leaning.Complaint : Leaning.Denial;
    visitor.visit(phraseHash(Negation, this.sense(at), leaning), negation, at + 1);
  }

  /** "I don't use" and "do not download" are about people, not about the product. */
  private isPersonal(negation: number, start: number): boolean {
    const at = negation > start && this.cueAt(negation - 1) === Cue.Refusal ? negation - 1 : negation;
    if (this.cueAt(at) !== Cue.Refusal) return false;
    return at === start || this.classAt(at - 1) === Break || this.cueAt(at - 1) === Cue.Writer;
  }

  /** Whether "to" follows, and then a word of at least that class. */
  private leadsTo(at: number, end: number, leastClass: number): boolean {
    return at + 2 < end && this.cueAt(at + 1) === Cue.To && this.classAt(at + 2) >= leastClass;
  }

  private pairAt(at: number): number {
    const hasCeased = this.cueAt(at) === Cue.Ceased && this.cueAt(at + 1) !== Cue.Use;
    const isFault = hasCeased || FAULTY.find(hashPair(this.sense(at), this.sense(at + 1))) >= 0;
    return phraseHash(this.sense(at), this.sense(at + 1), isFault ? Leaning.Complaint : Leaning.Neutral);
  }

  private judged(judgement: number, aspect: number): number {
    return phraseHash(Approval, this.sense(aspect), judgement === Approval ? Leaning.Praise : Leaning.Complaint);
  }

  private classAt(at: number): number {
    return this.classes[this.corpus.tokens[at]];
  }

  private cueAt(at: number): number {
    return this.cues[this.corpus.tokens[at]];
  }

  private sense(at: number): number {
    const token = this.corpus.tokens[at];
    return this.senses[token] || this.stems[token];
  }
}
