import type { JSX } from 'preact';
import { count } from '../../../support/wording';

interface Props {
  label: string;
  /** From 1. */
  position: number;
  length: number;
  linkAt: (position: number) => string;
}

export function Pager({ label, position, length, linkAt }: Props): JSX.Element | null {
  if (length < 2) return null;
  const step = (to: number, text: string): JSX.Element =>
    to >= 1 && to <= length ? (
      <a class="button" href={linkAt(to)} onClick={() => scrollTo(0, 0)}>
        {text}
      </a>
    ) : (
      <button class="button" type="button" disabled>
        {text}
      </button>
    );
  return (
    <nav class="pager" aria-label={`${label}s`}>
      {step(position - 1, 'Previous')}
      <span>
        {label} {count(position)} of {count(length)}
      </span>
      {step(position + 1, 'Next')}
    </nav>
  );
}
