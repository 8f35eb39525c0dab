import { InputError } from '../../support/errors';
import { detached } from '../../support/strings';
import { shortened } from '../../support/wording';
import { LIMITS } from '../limits';
import type { Row } from '../table';
import { attributesText, attributeValue, entriesIn } from '../values/attributes';
import { looksLikeNames, personalHeader, personalValue } from '../values/personal';
import { present } from '../values/scalars';
import { normalized, wordsOf } from '../words/terms';
import { share } from './looks';
import type { Mapping } from './mapping';

/** The headers of the attributes that are kept unasked, best first. Only a whole header counts: `file_size` is no size. */
export const ATTRIBUTE_ALIASES = {
  variant: 'variant variant_title variant_name variation variation_name style style_name',
  size: 'size size_name size_purchased purchased_size size_ordered größe taille talla',
  colour: 'colour color colour_name color_name farbe couleur',
  brand: 'brand brand_name manufacturer marke marque marca',
  seller: 'seller seller_name sold_by merchant merchant_name vendor seller_id',
  country: `country country_name reviewer_country author_country customer_country user_country country_code
    territory storefront`,
  app_version: 'app_version app_version_name review_created_version version_name version app_version_code',
};

const BUILT_IN = new Map(
  Object.entries(ATTRIBUTE_ALIASES).flatMap(([name, aliases]) =>
    aliases.split(/\s+/).map((alias, rank) => [normalized(alias), { name, rank }] as const),
  ),
);
const OWN_PREFIX = /^(?:reviews?|product|item)$/;
const LONGEST_NAME = 60;
const REMEMBERED = 20_000;

function builtInOf(header: string): { name: string; rank: number } | undefined {
  const words = wordsOf(header);
  return (
    BUILT_IN.get(words.join('')) ?? (OWN_PREFIX.test(words[0]) ? BUILT_IN.get(words.slice(1).join('')) : undefined)
  );
}

/** The columns of one table that give attributes, and the reading of a row's. */
export class AttributeColumns {
  private readonly columns: { name: string; position: number }[] = [];
  /** Most reviews repeat the attributes of another, so the text of each set of cells is kept. */
  private readonly texts = new Map<string, string | null>();

  constructor(private readonly mapping: Mapping) {}

  /** Takes the built-in attributes from the headers that no review column has taken. */
  match(): void {
    const { mapping } = this;
    if (mapping.isFixed('attributes') && !mapping.has('attributes')) return;
    // In nested records, the fields beside the text are the review's own.
    const path = mapping.headerOf('review_body').replace(/[^.]*$/, '');
    const candidates = mapping.headers.flatMap((header, position) => {
      const name = header.startsWith(path) ? header.slice(path.length) : header;
      const builtIn = mapping.isFree(position) ? builtInOf(name) : undefined;
      return builtIn ? [{ ...builtIn, position, values: mapping.sample.valuesAt(position) }] : [];
    });
    candidates.sort((a, b) => Number(a.values.length === 0) - Number(b.values.length === 0) || a.rank - b.rank);
    for (const { name, position, values } of candidates) {
      // A country with a number in it is a postal address.
      const isOther = (value: string): boolean =>
        /^(?:https?:|[{[])/.test(value) || (name === 'country' && /\d/.test(value));
      if (share(values, isOther) < 0.5) this.add(name, position);
    }
  }

  /** Keeps a column under its own name, unless it is a built-in attribute. */
  keep(position: number): void {
    const header = this.mapping.headers[position].replace(/=$/, '') || `column ${position + 1}`;
    const values = this.mapping.sample.valuesAt(position).map((value) => value.slice(0, LIMITS.attributeLength));
    const addresses = values.flatMap((value) => personalValue(header, value) ?? []);
    const personal =
      personalHeader(wordsOf(header)) ??
      (addresses.length > values.length / 10 ? addresses[0] : null) ??
      (looksLikeNames(values) && !builtInOf(header) ? "people's names" : null);
    if (personal) {
      throw new InputError(
        `--keep-column "${header}" seems to hold ${personal}, which are never stored. Leave the option out, or keep another column.`,
      );
    }
    this.add(shortened(header, LONGEST_NAME), position);
  }

  has(position: number): boolean {
    return this.columns.some((column) => column.position === position);
  }

  /** For a person to read; null when there are none. */
  origin(): string | null {
    const origins = this.columns.map(({ name, position }) => {
      const header = this.mapping.headerAt(position);
      return header === name ? name : `${header} as ${name}`;
    });
    return [this.mapping.originOf('attributes') ?? [], origins].flat().join(', ') || null;
  }

  /** `object` is the cell that holds several attributes. Undefined where that is all there is, and it cannot be read. */
  of(cells: Row['cells'], object: string | undefined): string | null | undefined {
    if (object === undefined && this.columns.length === 0) return null;
    let key = object ?? '';
    for (const { position } of this.columns) key += `\0${cells[position] ?? ''}`;
    const known = this.texts.get(key);
    if (known !== undefined) return known;
    const text = this.read(cells, present(object));
    if (text !== undefined && this.texts.size < REMEMBERED && key.length < 1_000) this.texts.set(detached(key), text);
    return text;
  }

  private read(cells: Row['cells'], object: string | null): string | null | undefined {
    const attributes = new Map<string, string>();
    const set = (name: string, cell: string | undefined): void => {
      const value = attributeValue(name, cell);
      if (value !== null && !attributes.has(name)) attributes.set(name, value);
    };
    for (const { name, position } of this.columns) set(name, cells[position]);
    const entries = object === null ? [] : entriesIn(object);
    for (const [key, value] of entries?.slice(0, LIMITS.attributesInCell) ?? []) {
      // McAuley's keys are the labels of a page, such as "Color:". Any other is kept as it is written.
      const label = key.endsWith(':') ? (builtInOf(key)?.name ?? key.slice(0, -1)) : key;
      const name = attributeValue('', label);
      if (name !== null && !personalHeader(wordsOf(name))) set(shortened(name, LONGEST_NAME), value);
    }
    return attributesText(attributes) ?? (entries && null);
  }

  private add(name: string, position: number): void {
    if (this.columns.some((column) => column.name === name || column.position === position)) return;
    this.columns.push({ name, position });
  }
}
