import type { JSX } from 'preact';
import { URGENT_CLASSES } from '../../../analysis/urgent/classes';
import { compareText } from '../../../support/numbers';
import { shortened } from '../../../support/wording';
import type { ThemeList } from '../../answers';
import { PRODUCT_PATH, pathOf } from '../backend/backend';
import { DateField, Form, focusSearch } from '../components/controls';
import { Page } from '../components/layout';
import { Select } from '../components/select';
import { sentenceCase } from '../format';
import { linkWith, picked, type RouteParams, replaceRoute, type ScreenProps } from '../route';
import { useApp } from '../state/app-state';
import { useAnswer } from '../state/use-answer';
import { useKeys } from '../state/use-keys';
import { ReviewResults } from './review-results';

/** Filters that only a link sets. Each is shown as a chip that takes it off. */
const LINKED = {
  case: 'Case',
  product_id: 'Product',
  category: 'Category',
  topic: 'Topic',
  attribute: 'Variant',
  sentiment: 'Said as',
};
const FILTERS = ['q', 'mode', 'theme', 'urgent', 'stars', 'since', 'until', ...Object.keys(LINKED)];

const STARS: [string, string][] = [
  ['', 'Any'],
  ['1-2', '1 or 2'],
  ...[1, 2, 3, 4, 5].map((stars): [string, string] => [`${stars}`, `${stars}`]),
  ['1-5', 'Rated'],
];

function LinkedFilters({
  params,
  linkFor,
}: ScreenProps & { linkFor(change: RouteParams): string }): JSX.Element | null {
  const [caseId, productId] = [params.get('case'), params.get('product_id')];
  const names: Record<string, string | null | undefined> = {
    case: useAnswer<{ title: string }>(caseId && pathOf('cases', caseId)).answer?.title,
    product_id: useAnswer<{ product_title: string | null }>(productId && PRODUCT_PATH, { id: productId }).answer
      ?.product_title,
  };
  const set = Object.entries(LINKED).filter(([name]) => params.has(name));
  if (set.length === 0) return null;
  return (
    <ul class="chips">
      {set.map(([name, label]) => (
        <li key={name}>
          {label}: {shortened(names[name] ?? params.get(name) ?? '', 80)}{' '}
          <a href={linkFor({ [name]: null })} aria-label={`Remove the filter ${label}`}>
            ✕
          </a>
        </li>
      ))}
    </ul>
  );
}

export function ReviewsView({ params }: ScreenProps): JSX.Element {
  const hasMeaning = useApp().status.run?.has_meaning;
  const themes =
    useAnswer<ThemeList>(hasMeaning ? '/v1/themes' : null).answer?.themes.filter(({ reviews }) => reviews > 0) ?? [];
  useKeys({ '/': focusSearch });
  const linkFor = (change: RouteParams): string => linkWith('reviews', params, { ...change, page: null });
  const filter = (name: string) => ({
    value: params.get(name) ?? '',
    onChange: (value: string) => replaceRoute(linkFor({ [name]: value })),
  });
  const [q, mode] = [params.get('q') ?? '', params.get('mode') ?? ''];
  const submit = (label: string, value: string): JSX.Element => (
    <button class={mode === value ? 'button primary' : 'button'} type="submit" name="mode" value={value}>
      {label}
    </button>
  );
  const themeOptions = themes
    .sort((a, b) => compareText(a.name, b.name))
    .map(({ id, name }): [string, string] => [id, name]);
  return (
    <Page title="Reviews">
      <Form look="filters" onSubmit={(fields) => location.assign(linkFor(fields))}>
        <label class="field wide">
          <span>Search</span>
          <input
            key={q}
            type="search"
            name="q"
            defaultValue={q}
            maxLength={500}
            placeholder={hasMeaning ? 'A word such as mold, or what happened' : 'Words'}
          />
        </label>
        {/* Enter presses the first. */}
        {mode === 'meaning' && submit('By meaning', 'meaning')}
        {submit('By words', '')}
        {hasMeaning && mode !== 'meaning' && submit('By meaning', 'meaning')}
      </Form>
      <div class="filters">
        <Select label="Stars" options={STARS} {...filter('stars')} />
        {hasMeaning && (
          <Select
            label="Theme"
            options={[['', 'Any'], ...themeOptions]}
            value={params.get('theme') ?? ''}
            onChange={(theme) => replaceRoute(linkFor(theme ? { theme } : { theme, sentiment: null }))}
          />
        )}
        {hasMeaning && (
          <Select
            label="Urgent"
            options={[
              ['', 'Or not'],
              ['any', 'Any kind'],
              ...URGENT_CLASSES.map((it): [string, string] => [it, sentenceCase(it)]),
            ]}
            {...filter('urgent')}
          />
        )}
        <DateField label="From" {...filter('since')} />
        <DateField label="Until" {...filter('until')} />
      </div>
      <LinkedFilters params={params} linkFor={linkFor} />
      <div class="card">
        <ReviewResults
          isSearch
          namesProducts
          query={picked(params, FILTERS)}
          paging={{ params, view: 'reviews', size: 25 }}
        />
      </div>
    </Page>
  );
}
