import type { JSX } from 'preact';
import type { Remark, Remarks } from '../../../analysis/remarks/remark';
import { plural } from '../../../support/wording';
import { Card } from '../components/layout';
import { Quotes } from '../components/quotes';
import { Bar } from '../components/table';
import { starEffect, stars } from '../format';

function RemarkList({ remarks, largest }: { remarks: Remark[]; largest: number }): JSX.Element {
  if (remarks.length === 0) return <p class="note">None stands out.</p>;
  return (
    <div class="remarks">
      {remarks.map(({ phrase, reviews, mean_stars, star_effect, quotes }, rank) => (
        <details key={phrase} open={rank === 0} class={star_effect < 0 ? 'bad' : 'good'}>
          <summary>
            <span class="phrase">
              “{phrase}”
              <span class="note">
                {plural(reviews, 'review')}, {stars(mean_stars)} ★ on average
              </span>
            </span>
            <Bar share={Math.abs(star_effect) / largest}>{starEffect(star_effect)}</Bar>
          </summary>
          <Quotes quotes={quotes} terms={[phrase]} />
        </details>
      ))}
    </div>
  );
}

/** Complaints beside praises, on one scale. Nothing where there are neither. */
export function RemarkCards({ remarks: { complaints, praises } }: { remarks: Remarks }): JSX.Element | null {
  const largest = Math.max(0, ...[...complaints, ...praises].map(({ star_effect }) => Math.abs(star_effect)));
  if (complaints.length + praises.length === 0) return null;
  return (
    <div class="columns">
      <Card title="Main complaints" note="By how far their reviews lower the mean rating">
        <RemarkList remarks={complaints} largest={largest} />
      </Card>
      <Card title="Main praises" note="By how far their reviews raise it">
        <RemarkList remarks={praises} largest={largest} />
      </Card>
    </div>
  );
}
