import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Tagged } from '../../lib/pipeline/tagging';
import { groupBy, highest } from '../../lib/support/collections';
import { meanOf, ratio, sumBy } from '../../lib/support/numbers';
import { type Arena, CLI, type Contest, type Result } from '../arena';
import { measure } from '../measure';

interface Clause {
  set: string;
  role: 'example' | 'test';
  text: string;
  themes: string[];
}

/** A theme for each clause of a set, or null. */
interface Answers {
  themes: (string | null)[];
  seconds: number;
}

type Examples = Record<string, string[]>;

const parsed = <Row>(lines: string): Row[] => lines.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));

function setsIn<Row extends { set: string }>(arena: Arena, name: string): Map<string, Row[]> {
  const rows = parsed<Row>(gunzipSync(readFileSync(arena.data(`labelled/${name}.jsonl.gz`))).toString());
  return groupBy(rows, ({ set }) => set);
}

/** In a new workspace, into which any examples are imported first. */
async function tag(
  arena: Arena,
  reviews: object[],
  examples: Examples = {},
): Promise<{ tagged: Tagged[]; seconds: number }> {
  const [input, themes] = ['tagged.jsonl', 'themes.json'].map((name) => arena.path(name));
  const own = Object.entries(examples).map(([name, sentences]) => ({ name, examples: sentences }));
  rmSync(arena.workspace, { recursive: true, force: true });
  writeFileSync(themes, JSON.stringify(own));
  if (own.length > 0) await measure([...CLI, 'themes', 'import', themes, '-w', arena.workspace]);
  writeFileSync(input, reviews.map((it, i) => `${JSON.stringify({ review_id: `R${i}`, ...it })}\n`).join(''));
  const flags = ['--encoder', 'english', '--threads', String(arena.options.threads), '-w', arena.workspace, '--json'];
  const { stdout, seconds } = await measure([...CLI, 'themes', 'tag', input, ...flags]);
  return { tagged: parsed(stdout), seconds };
}

export const urgent: Contest = async (arena) => {
  const results: Result[] = [];
  for (const [who, rows] of setsIn<{ set: string; urgent?: boolean | number }>(arena, 'urgent')) {
    const { tagged } = await tag(
      arena,
      rows.map(({ set: _, urgent: __, ...review }) => review),
    );
    const isUrgent = rows.map((row) => Boolean(row.urgent ?? true));
    const flagged = [...rows.keys()].filter((i) => tagged[i].urgent !== null);
    const right = flagged.filter((i) => isUrgent[i]).length;
    const quality = { precision: ratio(right, flagged.length), recall: ratio(right, sumBy(isUrgent, Number)) };
    results.push({ who, quality: { reviews: rows.length, ...quality } });
  }
  return [{ work: 'Urgent reports in labelled reviews', results, ratios: {} }];
};

export const themes: Contest = async (arena) => {
  const rivals: Record<string, (texts: string[], examples: Examples) => Promise<Answers>> = {
    async reviewops(texts, examples) {
      const reviews = texts.map((review_body) => ({ review_body }));
      const { tagged, seconds } = await tag(arena, reviews, examples);
      const isAsked = ({ name }: { name: string }): boolean => name in examples || Object.keys(examples).length === 0;
      const best = tagged.map((it) => highest(it.themes.filter(isAsked), 1, ({ score }) => score)[0]?.name ?? null);
      return { themes: best, seconds };
    },
    ...(arena.options.torchPython && {
      async BERTopic(texts: string[], examples: Examples) {
        writeFileSync(arena.path('clauses.json'), JSON.stringify({ texts, examples }));
        const { stdout, seconds } = await arena.torchPeer('bertopic_peer', arena.path('clauses.json'));
        return { themes: JSON.parse(stdout), seconds };
      },
    }),
  };
  const results: Result[] = [];
  for (const isGuided of [false, true]) {
    for (const [name, rival] of Object.entries(rivals)) {
      const sets: { answers: Answers; clauses: Clause[] }[] = [];
      for (const rows of setsIn<Clause>(arena, 'themes').values()) {
        const examples: Examples = {};
        for (const {
          role,
          text,
          themes: [theme],
        } of isGuided ? rows : []) {
          if (role === 'example') examples[theme] = [...(examples[theme] ?? []), text];
        }
        const clauses = rows.filter(({ role }) => role === 'test');
        sets.push({
          clauses,
          answers: await rival(
            clauses.map(({ text }) => text),
            examples,
          ),
        });
      }
      results.push({
        who: `${name}, ${isGuided ? 'from examples' : 'unguided'}`,
        seconds: sumBy(sets, ({ answers }) => answers.seconds),
        quality: { agreement: await agreementOf(arena, sets), ...(isGuided && { f1: meanOf(sets.map(f1Of)) ?? 0 }) },
      });
    }
  }
  return [{ work: "Themes of clauses, against people's labels", results, ratios: {} }];
};

type Answered = { answers: Answers; clauses: Clause[] };

function f1Of({ answers, clauses }: Answered): number {
  const right = clauses.filter((clause, i) => clause.themes.includes(answers.themes[i] ?? '')).length;
  return ratio(2 * right, answers.themes.filter(Boolean).length + clauses.filter((it) => it.themes.length > 0).length);
}

/** Having no theme counts as one more theme, on both sides. */
async function agreementOf(arena: Arena, sets: Answered[]): Promise<number> {
  const pairs = sets.map(({ answers, clauses }) => [
    clauses.map((it) => it.themes[0] ?? ''),
    answers.themes.map((theme) => theme ?? ''),
  ]);
  writeFileSync(arena.path('groupings.json'), JSON.stringify(pairs));
  return Number((await arena.peer('agreement', arena.path('groupings.json'))).stdout);
}
