import type { JSX } from 'preact';
import { shortened } from '../../../support/wording';
import type { ProductDigest } from '../../../workspace/product-table';
import { productName } from '../format';
import { linkTo } from '../route';

export function ProductLink({ product }: { product: ProductDigest }): JSX.Element {
  return <a href={linkTo('products', { open: product.product_id })}>{shortened(productName(product), 80)}</a>;
}
