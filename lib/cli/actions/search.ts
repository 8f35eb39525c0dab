import { reviewRequestSchema } from '../../desk/review-request';
import { REVIEWS_CSV_HEADER, reviewCsvRow } from '../../desk/shown-review';
import { openStore } from '../../hosts/open-store';
import { withDesk } from '../../hosts/with-desk';
import { count, plural, shortened } from '../../support/wording';
import type { ShownReview } from '../../web/answers';
import { currentRunId } from '../current-run';
import { limitOf, parseFlags } from '../filter-flags';
import { type GlobalFlags, printList, write } from '../output';

const SHOWN = 20;
const AT_ONCE = 50_000;

type Flags = GlobalFlags & { meaning?: boolean; csv?: boolean; limit?: string; product?: string };

export async function search(q: string, flags: Flags): Promise<void> {
  const { workspace, json, csv, meaning, limit: givenLimit, product, ...filters } = flags;
  const request = parseFlags(reviewRequestSchema, {
    ...filters,
    q,
    product_id: product,
    mode: meaning ? 'meaning' : 'words',
  });
  const limit = limitOf(givenLimit, json || csv ? Infinity : SHOWN);
  await currentRunId(await openStore(workspace), workspace);
  await withDesk(workspace, async (desk) => {
    for (let offset: number | null = 0; offset !== null && offset < limit; ) {
      const page = await desk.reviews.search(request, { offset, limit: Math.min(AT_ONCE, limit - offset) });
      const heading =
        page.total > limit ? `${count(limit)} of ${plural(page.total, 'review')}` : plural(page.total, 'review');
      if (csv) await write((offset === 0 ? REVIEWS_CSV_HEADER : '') + page.reviews.map(reviewCsvRow).join(''));
      else
        await printList(flags, page.reviews, () => [
          ...(offset === 0 ? [heading] : []),
          ...page.reviews.flatMap(describe),
        ]);
      if (page.note && offset === 0) console.error(page.note);
      offset = page.next_offset;
    }
  });
}

function describe(review: ShownReview): string[] {
  const { review_id, review_date, star_rating, product_title, product_id, marked, review_headline, review_body } =
    review;
  const product = product_title ?? product_id;
  const facts = [review_date, star_rating && `${star_rating} ★`, product && shortened(product, 60), review_id];
  const text = marked ?? [review_headline, review_body].filter(Boolean).join(' · ');
  return ['', facts.filter(Boolean).join('  '), `  ${shortened(text, 300)}`].map((line) => line.replaceAll('\n', ' '));
}
