import type { JSX } from 'preact';
import { count, plural } from '../../../support/wording';
import type { ProductDigest } from '../../../workspace/product-table';
import { Empty, Notice, Page } from '../components/layout';
import { Pager } from '../components/pager';
import { ProductLink } from '../components/product-link';
import { Table } from '../components/table';
import { PAGE_SIZE } from '../findings/query';
import { categoryLabel, NO_VALUE, stars } from '../format';
import type { ViewProps } from '../report';
import { linkTo, pageNumber, replaceRoute } from '../route';
import { ProductDetail } from './product-detail';

const COMPLAINTS_SHOWN = 3;

function matches({ product_id, product_title, product_category, complaints }: ProductDigest, query: string): boolean {
  const fields = [
    product_id,
    product_title,
    categoryLabel(product_category),
    ...complaints.map(({ phrase }) => phrase),
  ];
  const text = fields.join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function ProductTable({ products }: { products: ProductDigest[] }): JSX.Element {
  const complaintsOf = ({ complaints }: ProductDigest): string =>
    complaints
      .slice(0, COMPLAINTS_SHOWN)
      .map(({ phrase }) => phrase)
      .join(', ') || NO_VALUE;
  return (
    <div class="card">
      <Table
        label="Products"
        rows={products}
        columns={[
          {
            heading: 'Product',
            cell: (product) => (
              <>
                <ProductLink product={product} />
                <span class="note under">{categoryLabel(product.product_category)}</span>
              </>
            ),
          },
          { heading: 'Main complaints', cell: complaintsOf, prose: true },
          { heading: 'Reviews', cell: ({ reviews }) => count(reviews), optional: true },
          { heading: 'Stars', cell: ({ mean_stars }) => stars(mean_stars) },
        ]}
      />
    </div>
  );
}

export function ProductsView({ report, params }: ViewProps): JSX.Element {
  const openId = params.get('open');
  const open = report.productsById.get(openId ?? '');
  if (open) return <ProductDetail report={report} product={open} />;
  const q = params.get('q') ?? '';
  const all = [...report.productsById.values()].sort((a, b) => b.reviews - a.reviews);
  const selected = all.filter((product) => matches(product, q));
  const pages = Math.ceil(selected.length / PAGE_SIZE);
  const page = pageNumber(params, pages);
  return (
    <Page title="Products" note="The most reviewed, and those with a finding. Every product is in tables/products.">
      {openId && <Notice tone="warning">The product that this link names is not in this report.</Notice>}
      <label class="field">
        <span>Search</span>
        <input
          type="search"
          value={q}
          placeholder="Title, id, category or complaint"
          onInput={(event) => replaceRoute(linkTo('products', { q: event.currentTarget.value }))}
        />
      </label>
      <p class="note" role="status">
        {count(selected.length)} of the run's {plural(report.summary.products, 'product')}
      </p>
      {selected.length > 0 ? (
        <ProductTable products={selected.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)} />
      ) : (
        <Empty title="No products">{all.length > 0 ? 'Try fewer words.' : 'None has a finding or many reviews.'}</Empty>
      )}
      <Pager label="Page" position={page} length={pages} linkAt={(to) => linkTo('products', { q, page: to })} />
    </Page>
  );
}
