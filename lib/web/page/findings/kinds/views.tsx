import { evidenceRows } from '../../../../detectors/evidence-rows';
import type { Finding, FindingKind, KindDisplay } from '../../../../detectors/kinds';
import { TimelineCard } from '../../charts/timeline-card';
import type { Report } from '../../report';
import { languageShiftView } from './language-shift';
import { miscategorizedProductView } from './miscategorized-product';
import { misfiledReviewView } from './misfiled-review';
import { ratingDeclineView } from './rating-decline';
import type { KindView } from './view';
import { CustomerQuotes } from './view';

/** A kind needs no entry here. */
const OWN_VIEWS: { [Kind in FindingKind]?: KindView<Finding<Kind>> } = {
  urgent_report: { excerpt: ({ evidence }) => evidence.quotes[0]?.marked },
  lasting_complaint: { icon: 'star' },
  rating_decline: ratingDeclineView,
  language_shift: languageShiftView,
  miscategorized_product: miscategorizedProductView,
  misfiled_review: misfiledReviewView,
};

const GenericDetail: Required<KindView>['Detail'] = ({ report, finding }) => (
  <>
    <CustomerQuotes quotes={finding.evidence.quotes} />
    <TimelineCard report={report} subject={finding} />
  </>
);

/** A kind's wording and its own view, with the generic view for whatever that leaves out. */
export function viewOf({ kinds }: Report, kind: FindingKind): KindDisplay & Required<KindView> {
  return {
    ...kinds[kind],
    icon: 'warning',
    figures: ({ evidence }) => evidenceRows(evidence, kinds[kind].labels),
    Detail: GenericDetail,
    terms: () => [],
    review: () => undefined,
    excerpt: () => undefined,
    ...(OWN_VIEWS[kind] as KindView | undefined),
  };
}
