import type { Department, Listing } from './department';
import { APPAREL } from './phrases/apparel';
import { BOOKS, EBOOKS } from './phrases/books';
import { ELECTRONICS } from './phrases/electronics';
import { KITCHEN } from './phrases/kitchen';
import { PETS } from './phrases/pets';

/** What the demo plants, one story for each kind of finding. */
export const DEMO_STORIES = {
  urgent_report: { product_id: 'DEMO-P206', class: 'fire' },
  many_wordings: { product_id: 'DEMO-P305', since: '2025-06-01', theme_id: 'fades-or-bleeds' },
  rating_decline: { product_id: 'DEMO-P101', since: '2025-04-01' },
  language_shift: { product_id: 'DEMO-P401', since: '2025-08-01', term: 'buckle' },
  miscategorized_product: { product_id: 'DEMO-P205', listed_category: 'Kitchen', suggested_category: 'Electronics' },
  misfiled_review: {
    product_id: 'DEMO-P301',
    review_ids: ['DEMO-RX1', 'DEMO-RX2', 'DEMO-RX3'],
    suggested_category: 'Kitchen',
  },
} as const;

export interface Product {
  id: string;
  /** Where it belongs, which is not always where it is listed. */
  department: Department;
  listedCategory: string;
  listing: Listing;
  /** Names the group of customers who buy it and its neighbours. */
  shelf: string;
  /** 1 for the department's best seller. */
  salesRank: number;
}

const { miscategorized_product: miscategorized } = DEMO_STORIES;

export const PRODUCTS: Product[] = [KITCHEN, ELECTRONICS, APPAREL, PETS, BOOKS, EBOOKS].flatMap((department, number) =>
  department.shelves.flatMap((listings, shelf) =>
    listings.map((listing, place) => {
      const id = `DEMO-P${100 * (number + 1) + shelf * listings.length + place + 1}`;
      return {
        id,
        department,
        listedCategory: id === miscategorized.product_id ? miscategorized.listed_category : department.category,
        listing,
        shelf: `${number + 1}${shelf + 1}`,
        salesRank: place * department.shelves.length + shelf + 1,
      };
    }),
  ),
);
