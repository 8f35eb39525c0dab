import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ListedTheme } from '../../../analysis/themes/theme-book';
import { count, plural } from '../../../support/wording';
import type { ThemePreview } from '../../answers';
import { Form } from '../components/controls';
import { Card } from '../components/layout';
import { ReviewCard } from '../reviews/review-card';
import { linkTo } from '../route';
import { useApp } from '../state/app-state';

const ABOUT: Record<ListedTheme['about'], string> = {
  product: 'Product',
  delivery: 'Delivery',
  seller: 'Seller',
  price: 'Price',
};

/** The nearest show that it works, and the furthest where it stops. */
const SHOWN = { nearest: 7, furthest: 3 };

function Preview({ tried, caught }: ThemePreview): JSX.Element {
  const shown = caught.filter((_, i) => i < SHOWN.nearest || i >= caught.length - SHOWN.furthest);
  const note =
    caught.length === 0
      ? 'No review so far says this. Those that come later will be caught.'
      : `It catches ${count(caught.length)} of the ${plural(tried, 'nearest review')}.${shown.length < caught.length ? ' These are the nearest, and then the furthest.' : ''}`;
  return (
    <Card title="What it would catch" note={note}>
      <ol class="reviews">
        {shown.map((review) => (
          <ReviewCard key={review.review_id} review={{ ...review, urgent: null }} namesProduct />
        ))}
      </ol>
    </Card>
  );
}

/** Makes one of the team's own themes, or gives it other examples. */
export function OwnThemeForm({ theme }: { theme?: ListedTheme }): JSX.Element {
  const { perform, status } = useApp();
  const [preview, setPreview] = useState<ThemePreview | null>(null);
  const [isBusy, setBusy] = useState(false);
  const submit = async ({
    name = theme?.name ?? '',
    about,
    examples,
    action,
  }: Record<string, string>): Promise<void> => {
    const body = { name, about, examples: examples.split('\n').filter((line) => line.trim()) };
    setBusy(true);
    await perform(async (server) => {
      if (action === 'preview') return void setPreview(await server.send('POST', '/v1/themes/preview', body));
      await server.send('POST', '/v1/themes', body);
      location.assign(linkTo('themes'));
      return { text: `"${name}" is saved.` };
    });
    setBusy(false);
  };
  return (
    <>
      <div class="card">
        <Form look="stack" onSubmit={submit}>
          <div class="filters">
            {!theme && (
              <label class="field wide">
                <span>Name</span>
                <input name="name" placeholder="Lid cracks" maxLength={80} required />
              </label>
            )}
            <label class="field">
              <span>It is about the</span>
              <select name="about">
                {Object.entries(ABOUT).map(([about, label]) => (
                  <option key={about} value={about} selected={about === theme?.about}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          </div>
          <label class="field">
            <span>Example sentences, one on each line</span>
            <textarea
              name="examples"
              rows={5}
              required
              defaultValue={theme?.examples.join('\n')}
              placeholder={'The lid split in two.\nA crack runs across the cover.'}
            />
          </label>
          <div class="inline">
            <button
              class="button"
              type="submit"
              name="action"
              value="preview"
              disabled={isBusy || !status.run?.has_meaning}
            >
              Preview
            </button>
            <button class="button primary" type="submit" name="action" value="save" disabled={isBusy}>
              Save theme
            </button>
          </div>
        </Form>
      </div>
      {preview && <Preview {...preview} />}
    </>
  );
}
