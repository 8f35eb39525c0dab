import { ANNOYANCES } from './annoyances';
import { APPAREL } from './apparel';
import { APPS } from './apps';
import { AREA_PRAISES } from './area-praises';
import { BABY_AND_PETS } from './baby-and-pets';
import { BEAUTY } from './beauty';
import type { BuiltInTheme } from './built-in-theme';
import { DELIVERY } from './delivery';
import { DESIGN } from './design';
import { DURABILITY } from './durability';
import { ELECTRONICS } from './electronics';
import { FOOD } from './food';
import { FUNCTION } from './function';
import { MEDIA } from './media';
import { PRAISES } from './praises';
import { PRICE } from './price';
import { SAFETY } from './safety';
import { SELLER } from './seller';
import { SERVICE_PRAISES } from './service-praises';
import { SHOP_HABITS } from './shop-habits';

/** The examples are model-written. They vary the product, so that their mean is about the complaint or the praise. */
export const BUILT_IN_THEMES: readonly BuiltInTheme[] = [
  ...DURABILITY,
  ...FUNCTION,
  ...SAFETY,
  ...DESIGN,
  ...ELECTRONICS,
  ...APPAREL,
  ...BABY_AND_PETS,
  ...BEAUTY,
  ...FOOD,
  ...APPS,
  ...MEDIA,
  ...DELIVERY,
  ...SELLER,
  ...PRICE,
  ...SHOP_HABITS,
  ...ANNOYANCES,
  ...PRAISES,
  ...AREA_PRAISES,
  ...SERVICE_PRAISES,
];
