import type { Finding } from '../../../../detectors/kinds';
import { count } from '../../../../support/wording';
import type { Figure } from '../../components/layout';
import { categoryLabel, chance } from '../../format';
import type { KindView } from './view';

function figures({ evidence, product_category, suggested_category }: Finding<'miscategorized_product'>): Figure[] {
  const { probability, agreeing_reviews, product_reviews, title_agrees } = evidence;
  const title = title_agrees ? 'So does the title' : 'The title does not';
  return [
    {
      label: 'Suggested category',
      value: categoryLabel(suggested_category),
      note: `Listed in ${categoryLabel(product_category)}`,
    },
    {
      label: 'Reviews that agree',
      value: `${count(agreeing_reviews)} of ${count(product_reviews)}`,
      note: title_agrees === null ? 'The product has no title' : title,
    },
    { label: 'Confidence', value: chance(probability), note: 'That the listed category is wrong' },
  ];
}

export const miscategorizedProductView: KindView<Finding<'miscategorized_product'>> = { icon: 'tag', figures };
