import type { JSX } from 'preact';
import { Check, SearchField } from '../components/controls';
import { Select } from '../components/select';
import { categoryLabel } from '../format';
import type { ViewProps } from '../report';
import { replaceRoute } from '../route';
import { findingsLink, ORDERS } from './query';

export function Filters({ report, params }: ViewProps): JSX.Element {
  const set = (name: string, value: string): void => replaceRoute(findingsLink(params, { [name]: value }));
  const select = (label: string, name: string, options: [string, string][]): JSX.Element => (
    <Select label={label} value={params.get(name) ?? ''} options={options} onChange={(value) => set(name, value)} />
  );
  const categories = [...new Set(report.findings.flatMap((finding) => finding.product_category ?? []))].sort();
  return (
    <search class="filters">
      <SearchField
        label="Search"
        placeholder="Product, id or words in a review"
        value={params.get('q') ?? ''}
        onChange={(q) => set('q', q)}
      />
      {select('Kind', 'kind', [
        ['', 'All kinds'],
        ...report.kindOrder.map((kind): [string, string] => [kind, report.kinds[kind].many]),
      ])}
      {select('Category', 'category', [
        ['', 'All categories'],
        ...categories.map((name): [string, string] => [name, categoryLabel(name)]),
      ])}
      {select(
        'Sort by',
        'sort',
        ORDERS.map(({ id, label }) => [id, label]),
      )}
      {report.changes && (
        <Check label="New only" checked={Boolean(params.get('new'))} onChange={(is) => set('new', is ? '1' : '')} />
      )}
    </search>
  );
}
