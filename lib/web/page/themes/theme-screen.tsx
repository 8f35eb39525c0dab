import type { JSX } from 'preact';
import type { ListedTheme } from '../../../analysis/themes/theme-book';
import { compareText } from '../../../support/numbers';
import { pathOf } from '../backend/backend';
import { Button, Form } from '../components/controls';
import { Card, Page } from '../components/layout';
import { useApp } from '../state/app-state';
import { OwnThemeForm } from './own-theme-form';
import { ThemeCounts } from './theme-counts';

type Edit = Partial<Pick<ListedTheme, 'name' | 'muted' | 'merged_into'>>;

function Controls({ theme, themes }: { theme: ListedTheme; themes: ListedTheme[] }): JSX.Element {
  const { perform } = useApp();
  const { id, name, muted, merged_into } = theme;
  const edit = (change: Edit, back: Edit, text: string): void =>
    void perform(async (server) => {
      await server.send('PATCH', pathOf('themes', id), change);
      return { text, undo: () => server.send('PATCH', pathOf('themes', id), back) };
    });
  const others = themes
    .filter((it) => it.id !== id && it.merged_into === null)
    .sort((a, b) => compareText(a.name, b.name));
  return (
    <Card title="Change it">
      <Form look="filters" onSubmit={(fields) => edit({ name: fields.name }, { name }, 'Renamed.')}>
        <label class="field">
          <span>Name</span>
          <input key={name} name="name" defaultValue={name} maxLength={80} required />
        </label>
        <button class="button" type="submit">
          Rename
        </button>
      </Form>
      <Form
        look="filters"
        onSubmit={({ into }) =>
          edit({ merged_into: into || null }, { merged_into }, into ? 'Merged.' : 'It stands by itself.')
        }
      >
        <label class="field">
          <span>Count it as</span>
          <select key={merged_into} name="into">
            <option value="">Itself</option>
            {others.map((other) => (
              <option key={other.id} value={other.id} selected={other.id === merged_into}>
                {other.name}
              </option>
            ))}
          </select>
        </label>
        <button class="button" type="submit">
          Merge
        </button>
      </Form>
      <div class="inline">
        <Button onClick={() => edit({ muted: !muted }, { muted }, muted ? 'It is heard again.' : 'Muted.')}>
          {muted ? 'Unmute' : 'Mute'}
        </Button>
        <span class="note">A muted theme makes no cases, and is in no count.</span>
      </div>
    </Card>
  );
}

export function ThemeScreen({ theme, themes }: { theme: ListedTheme; themes: ListedTheme[] }): JSX.Element {
  const { operator } = useApp();
  return (
    <Page title={theme.name} note={<ThemeCounts theme={theme} />}>
      {operator && <Controls theme={theme} themes={themes} />}
      {operator && theme.source === 'own' ? (
        <OwnThemeForm theme={theme} />
      ) : (
        <Card title="Its examples">
          <ul class="examples">
            {theme.examples.map((example) => (
              <li key={example}>{example}</li>
            ))}
          </ul>
        </Card>
      )}
    </Page>
  );
}
