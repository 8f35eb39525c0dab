import { ProductRanking } from '../../lib/web/product-ranking';

test("a product's peers are the other rated reviews of its category", () => {
  const product = { product_id: 'P', product_category: 'Toys', reviews: 100, rated_reviews: 10, mean_stars: 1 };
  const profile = [{ month: '2025-01', category: 'Toys', rated_reviews: 150, mean_stars: (10 + 140 * 4.5) / 150 }];

  const ranking = new ProductRanking([{ ...product, last_month: null, complaints: [] }], profile, 1);

  expect(ranking.page({}, { offset: 0, limit: 1 }).products).toMatchObject([{ peers_stars: 4.5 }]);
});
