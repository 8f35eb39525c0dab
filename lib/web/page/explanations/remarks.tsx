import type { JSX } from 'preact';
import type { Remark, Remarks } from '../../../analysis/remarks/remark';
import { ratio } from '../../../support/numbers';
import { percent, plural, smallPercent } from '../../../support/wording';
import { Card } from '../components/layout';
import { Quotes } from '../components/quotes';
import { Bar } from '../components/table';
import { starEffect, stars } from '../format';

const TREND_NOTES = { rising: 'rising', steady: null, falling: 'falling' };

/** The stars that a complaint costs, or the share of the reviews that a praise is in. A run of format 1 has only the effect. */
function sizeOf({ stars_lost, rate, star_effect }: Remark, isComplaint: boolean): { size: number; label: string } {
  if (isComplaint && stars_lost !== undefined) return { size: stars_lost, label: starEffect(-stars_lost) };
  return rate === undefined
    ? { size: Math.abs(star_effect), label: starEffect(star_effect) }
    : { size: rate, label: percent(rate) };
}

function noteOf({ reviews, mean_stars, rate, peers_rate, trend, theme }: Remark): string {
  const notes = [
    `${plural(reviews, 'review')}, ${stars(mean_stars)} ★ on average`,
    rate !== undefined &&
      typeof peers_rate === 'number' &&
      `${smallPercent(rate)}, against ${smallPercent(peers_rate)} for its peers`,
    trend && TREND_NOTES[trend],
    theme && theme.about !== 'product' && theme.about,
  ];
  return notes.filter(Boolean).join(' · ');
}

function RemarkList({ remarks, isComplaint }: { remarks: Remark[]; isComplaint: boolean }): JSX.Element {
  if (remarks.length === 0) return <p class="note">None stands out.</p>;
  const sizes = remarks.map((remark) => sizeOf(remark, isComplaint));
  const largest = Math.max(...sizes.map(({ size }) => size));
  return (
    <div class="remarks">
      {remarks.map((remark, rank) => (
        <details key={remark.theme?.id ?? remark.phrase} open={rank === 0} class={isComplaint ? 'bad' : 'good'}>
          <summary>
            <span class="phrase">
              {remark.phrase}
              <span class="note">{noteOf(remark)}</span>
            </span>
            <Bar share={ratio(sizes[rank].size, largest)}>{sizes[rank].label}</Bar>
          </summary>
          {remark.quotes.length > 0 ? (
            <Quotes quotes={remark.quotes} />
          ) : (
            <p class="note">This report holds no quote of it.</p>
          )}
        </details>
      ))}
    </div>
  );
}

/** Complaints beside praises. Nothing where there are neither. */
export function RemarkCards({ remarks: { complaints, praises } }: { remarks: Remarks }): JSX.Element | null {
  if (complaints.length + praises.length === 0) return null;
  return (
    <div class="columns">
      <Card title="Main complaints" note="By the stars that they cost">
        <RemarkList remarks={complaints} isComplaint />
      </Card>
      <Card title="Main praises" note="By their share of the reviews">
        <RemarkList remarks={praises} isComplaint={false} />
      </Card>
    </div>
  );
}
