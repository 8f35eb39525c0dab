import type { JSX } from 'preact';

/** Links between the parts of one view. */
export function Tabs({
  label,
  current,
  tabs,
}: {
  label: string;
  current: string;
  tabs: [text: string, link: string][];
}): JSX.Element {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(([text, link]) => (
        <a key={link} href={link} aria-current={text === current ? 'true' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
