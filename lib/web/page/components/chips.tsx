import type { JSX } from 'preact';

export function Chips({ items }: { items: string[] }): JSX.Element {
  return (
    <ul class="chips">
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}
