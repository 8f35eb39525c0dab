import type { z } from 'zod';
import { groupBy } from '../support/collections';
import { compareText } from '../support/numbers';
import type { Detector, TrendDetector, Wording } from './detector';
import type { Significance } from './false-discovery';
import type { Found, Subject } from './finding';
import * as registry from './registry';

type Registered = (typeof registry)[keyof typeof registry];

type FindingFrom<Of> = Of extends Registered
  ? Subject<Of['kind']> & Found<Of['fields'], Of['evidence']> & (Of extends TrendDetector ? Tested : unknown)
  : never;

type Tested = { evidence: Significance };

export type FindingKind = Registered['kind'];

export type Finding<Kind extends FindingKind = FindingKind> = FindingFrom<Extract<Registered, { kind: Kind }>>;

/** Highest priority first. */
export const DETECTORS: readonly (Detector & { kind: FindingKind })[] = Object.values(registry).sort(
  (a, b) => b.priority - a.priority || compareText(a.kind, b.kind),
);

export const TREND_DETECTORS = DETECTORS.filter((detector) => 'test' in detector);

export const FINDING_KINDS = DETECTORS.map(({ kind }) => kind);

/** How a kind is shown. It is plain data, so that the page can be given it. */
export interface KindDisplay extends Wording {
  /** The evidence that is shown, by field. */
  labels: Record<string, string>;
}

export const KIND_DISPLAYS = Object.fromEntries(
  DETECTORS.map(({ kind, wording, evidence }) => {
    const labels = Object.entries(evidence.shape).flatMap(([name, { description }]) =>
      description ? [[name, description]] : [],
    );
    return [kind, { ...wording, labels: Object.fromEntries(labels) }];
  }),
) as Record<FindingKind, KindDisplay>;

/** The fields that some kinds have and others lack, each with a schema that fits all that have it. */
export const OWN_FIELDS: Record<string, z.ZodType> = Object.fromEntries(
  Array.from(
    groupBy(
      DETECTORS.flatMap(({ fields }) => Object.entries<z.ZodType>(fields.shape)),
      ([name]) => name,
    ),
    ([name, uses]) => [name, uses.map(([, schema]) => schema).find((it) => it.safeParse(null).success) ?? uses[0][1]],
  ),
);
