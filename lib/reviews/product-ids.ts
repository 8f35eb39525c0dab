import { detached } from '../support/strings';
import { replyTest } from './columns/candidates';
import { claimsOf, TIER } from './columns/claims';
import type { Mapping } from './columns/mapping';
import { LIMITS } from './limits';
import type { Row, Table } from './table';
import { parseProductId } from './values/product-url';

/** Gives a row that has only a handle, a SKU or a title the product id that other rows of its table have with it. */
export class ProductIds {
  /** Of the other columns that name the product. */
  private readonly keys: number[];
  /** By position and key. Null where several products share the key. */
  private known: Map<string, string | null> | undefined;

  constructor(
    private readonly table: Table,
    private readonly mapping: Mapping,
  ) {
    const isReply = replyTest(mapping.headers);
    const namesProduct = (header: string): boolean => {
      const { product_id, product_title } = claimsOf(header);
      return (product_id ?? product_title)?.tier === TIER.whole && !isReply(header);
    };
    const { product_id } = mapping.positions;
    const others = [...mapping.headers.keys()].filter((at) => at !== product_id && namesProduct(mapping.headers[at]));
    this.keys = product_id === undefined ? [] : others;
  }

  /** Reads the table once more when the first row comes that needs it. Most tables have none. */
  async prepareFor(rows: Row[]): Promise<void> {
    const isKeyOnly = (row: Row): boolean => !row.fault && this.idIn(row) === null && this.keysIn(row).length > 0;
    if (this.known !== undefined || this.keys.length === 0 || !rows.some(isKeyOnly)) return;
    const known = new Map<string, string | null>();
    for await (const batch of this.table.rows()) {
      for (const row of batch) {
        const id = row.fault ? null : this.idIn(row);
        if (id === null) continue;
        for (const key of this.keysIn(row)) {
          if (!known.has(key) && known.size < LIMITS.productKeys) known.set(detached(key), detached(id));
          else if (known.get(key) && known.get(key) !== id) known.set(key, null);
        }
      }
    }
    this.known = known;
  }

  /** For a row without an id. */
  lookUp(row: Row): string | null {
    return this.keysIn(row).reduce<string | null>((id, key) => id ?? this.known?.get(key) ?? null, null);
  }

  /** For a row whose product has an id nowhere. */
  firstKey({ cells }: Row): string | null {
    return this.keys.reduce<string | null>((id, position) => id ?? parseProductId(cells[position]), null);
  }

  private idIn({ cells }: Row): string | null {
    return parseProductId(cells[this.mapping.positions.product_id ?? -1]);
  }

  private keysIn({ cells }: Row): string[] {
    return this.keys.flatMap((position) => {
      const key = parseProductId(cells[position]);
      return key === null ? [] : `${position} ${key.slice(0, 300)}`;
    });
  }
}
