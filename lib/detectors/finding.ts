import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Product } from '../analysis/products/product';
import type { Quote } from '../analysis/products/quote';

/** The fields that every finding starts with. */
export interface Subject<Kind extends string = string> {
  /** The same in every run that finds the same problem. */
  id: string;
  kind: Kind;
  product_id: string;
  product_title: string | null;
  product_category: string | null;
}

/** What a detector says of a product, given the schemas of its own fields and of its evidence. */
export type Found<Fields extends z.ZodObject, Evidence extends z.ZodObject> = Plain<Fields> & {
  /** From 0 to 1; ranks the findings of one kind. */
  score: number;
  /** A sentence or two for an operator. */
  reason: string;
  evidence: Plain<Evidence> & { quotes: Quote[] };
};

/** Unlike `z.infer`, this leaves a schema without fields open to others beside it. */
type Plain<Schema extends z.ZodObject, Shape = Schema['shape']> = {
  [Name in keyof Shape as Shape[Name] extends z.ZodOptional ? never : Name]: z.infer<Shape[Name]>;
} & { [Name in keyof Shape as Shape[Name] extends z.ZodOptional ? Name : never]?: z.infer<Shape[Name]> };

/** `part` tells apart several findings of one kind on one product, as a review's id does. */
export function subjectOf<Kind extends string>(product: Product, kind: Kind, part = ''): Subject<Kind> {
  return {
    id: createHash('sha256')
      .update(JSON.stringify([kind, product.id, part]))
      .digest('hex')
      .slice(0, 16),
    kind,
    product_id: product.id,
    product_title: product.title,
    product_category: product.category,
  };
}
