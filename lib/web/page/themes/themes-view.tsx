import type { JSX } from 'preact';
import type { ListedTheme } from '../../../analysis/themes/theme-book';
import { plural } from '../../../support/wording';
import type { ThemeList } from '../../answers';
import { Button, Check, focusSearch, SearchField } from '../components/controls';
import { Notice, Page } from '../components/layout';
import { Loaded } from '../components/loaded';
import { Table } from '../components/table';
import { sentenceCase } from '../format';
import { linkTo, linkWith, replaceRoute, type ScreenProps } from '../route';
import { useApp } from '../state/app-state';
import { useAnswer } from '../state/use-answer';
import { useKeys } from '../state/use-keys';
import { OwnThemeForm } from './own-theme-form';
import { ThemeCounts } from './theme-counts';
import { ThemeScreen } from './theme-screen';

const NEW = 'new';
const SOURCES = { 'built-in': 'Built in', discovered: 'Found in your reviews', own: "Your team's" };

function Pending(): JSX.Element | null {
  const { operator, perform, status } = useApp();
  if (status.activity?.state === 'running') return null;
  if (status.run?.synthetic) {
    return <Notice tone="info">Changes to themes leave the demo as it is. They apply to your own reviews.</Notice>;
  }
  return (
    <Notice tone="info">
      Changes to themes show in the counts and cases from the next run on.{' '}
      {operator && (
        <Button onClick={() => perform((server) => server.send('POST', '/v1/runs', {}).then(() => undefined))}>
          Apply now
        </Button>
      )}
    </Notice>
  );
}

function ThemeTable({ themes, params }: ScreenProps & { themes: ListedTheme[] }): JSX.Element {
  const q = params.get('q') ?? '';
  const isHeard = (it: ListedTheme): boolean =>
    it.reviews > 0 || it.source === 'own' || it.muted || it.merged_into !== null;
  const rows = themes
    .filter((it) => (q ? it.name.toLowerCase().includes(q.toLowerCase()) : params.has('all') || isHeard(it)))
    .sort((a, b) => Number(b.source === 'own') - Number(a.source === 'own') || b.reviews - a.reviews);
  const stateOf = ({ muted, merged_into }: ListedTheme): string =>
    merged_into ? `Counts as ${themes.find(({ id }) => id === merged_into)?.name}` : muted ? 'Muted' : '';
  const set = (name: string, value: string | number | null): void =>
    replaceRoute(linkWith('themes', params, { [name]: value }));
  return (
    <>
      <div class="filters">
        <SearchField label="Search" placeholder="Name" value={q} onChange={(value) => set('q', value)} />
        <Check
          label="Also those that no review mentions"
          checked={params.has('all')}
          onChange={(all) => set('all', Number(all))}
        />
      </div>
      <div class="card">
        <Table
          label="Themes"
          rows={rows}
          columns={[
            {
              heading: 'Theme',
              cell: (theme) => (
                <>
                  <a href={linkTo('themes', { open: theme.id })}>{theme.name}</a>{' '}
                  {stateOf(theme) && <span class="badge">{stateOf(theme)}</span>}
                </>
              ),
            },
            {
              heading: 'Kind',
              cell: ({ side, about }) =>
                `${sentenceCase(side ?? 'any mention')}${about === 'product' ? '' : `, ${about}`}`,
              prose: true,
            },
            { heading: 'Source', cell: ({ source }) => SOURCES[source], prose: true, optional: true },
            {
              heading: 'Reviews',
              cell: (theme) => <ThemeCounts theme={theme} />,
            },
          ]}
        />
      </div>
    </>
  );
}

export function ThemesView({ params }: ScreenProps): JSX.Element {
  const { operator, status } = useApp();
  const open = params.get('open');
  useKeys({ '/': focusSearch });
  return (
    <Loaded from={useAnswer<ThemeList>('/v1/themes')}>
      {({ themes, corrections, is_applied }) => {
        const theme = themes.find(({ id }) => id === open);
        const learned = corrections > 0 ? ` The team has corrected ${plural(corrections, 'review')}.` : '';
        return (
          <>
            {open && (
              <div class="heading">
                <a href={linkTo('themes')}>← Back to themes</a>
              </div>
            )}
            {!status.run?.has_meaning && (
              <Notice tone="warning">The last run had no encoder, so it found no themes in the reviews.</Notice>
            )}
            {!is_applied && <Pending />}
            {theme && <ThemeScreen key={theme.id} theme={theme} themes={themes} />}
            {open === NEW && (
              <Page
                title="New theme"
                note="Write a few sentences as a customer would. Reviews that say the same in other words are caught too."
              >
                <OwnThemeForm />
              </Page>
            )}
            {!theme && open !== NEW && (
              <Page
                title="Themes"
                note={`What reviews are about.${learned}`}
                action={
                  operator && (
                    <a class="button primary" href={linkTo('themes', { open: NEW })}>
                      New theme
                    </a>
                  )
                }
              >
                <ThemeTable themes={themes} params={params} />
              </Page>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
