import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { count } from '../../support/wording';
import { Icon, type IconName } from './components/icon';
import { shortDate } from './format';
import type { Report, ViewProps } from './report';
import { linkTo, useRoute } from './route';
import { CategoriesView } from './views/categories';
import { DataQualityView } from './views/data-quality';
import { FindingsView } from './views/findings';
import { ModelsView } from './views/models';
import { OverviewView } from './views/overview';
import { ProductsView } from './views/products';
import { ProfileView } from './views/profile';
import { TopicsView } from './views/topics';
import { VineView } from './views/vine';

interface View {
  id: string;
  label: string;
  icon: IconName;
  Content: ComponentType<ViewProps>;
  /** A number to show beside the label. */
  tally?: (report: Report) => number;
}

/** The navigation, in order. The report opens on the first. */
const VIEWS: View[] = [
  { id: 'overview', label: 'Overview', icon: 'overview', Content: OverviewView },
  { id: 'findings', label: 'Findings', icon: 'list', Content: FindingsView, tally: (report) => report.totalFindings },
  { id: 'products', label: 'Products', icon: 'box', Content: ProductsView },
  { id: 'categories', label: 'Categories', icon: 'tag', Content: CategoriesView },
  { id: 'topics', label: 'Topics', icon: 'speech', Content: TopicsView },
  { id: 'vine', label: 'Vine', icon: 'scales', Content: VineView },
  { id: 'profile', label: 'Profile', icon: 'bars', Content: ProfileView },
  { id: 'models', label: 'Models', icon: 'target', Content: ModelsView },
  { id: 'data', label: 'Data quality', icon: 'table', Content: DataQualityView },
];

function Sidebar({ report, current }: { report: Report; current: View }): JSX.Element {
  const { run_id, started_at } = report.summary;
  return (
    <header class="sidebar">
      <p class="brand">
        <Icon name="star" />
        reviewops
      </p>
      <nav aria-label="Views">
        {VIEWS.map(({ id, label, icon, tally }) => (
          <a key={id} href={linkTo(id)} aria-current={id === current.id ? 'page' : undefined}>
            <Icon name={icon} />
            {label} {tally && <span class="tally">{count(tally(report))}</span>}
          </a>
        ))}
      </nav>
      <p class="run">
        {shortDate(started_at)}, {started_at.slice(11, 16)} UTC
        <span>Run {run_id}</span>
      </p>
    </header>
  );
}

export function App({ report }: { report: Report }): JSX.Element {
  const { view: viewId, params } = useRoute();
  const view = VIEWS.find(({ id }) => id === viewId) ?? VIEWS[0];
  const main = useRef<HTMLElement>(null);
  const screen = `${view.id} ${params.get('open')}`;
  const lastScreen = useRef(screen);

  // A new screen starts as a new page would: at its top, for the eye and for the keyboard.
  useLayoutEffect(() => {
    document.title = `${view.label} · reviewops${report.summary.synthetic ? ' (synthetic demo)' : ''}`;
    if (screen === lastScreen.current) return;
    lastScreen.current = screen;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen]);

  return (
    <div class="shell">
      <Sidebar report={report} current={view} />
      <main ref={main} tabIndex={-1}>
        {report.summary.synthetic && (
          <p class="synthetic">
            <strong>Synthetic demo data.</strong> The shop, its products and its reviews are generated.
          </p>
        )}
        <view.Content report={report} params={params} />
      </main>
    </div>
  );
}
