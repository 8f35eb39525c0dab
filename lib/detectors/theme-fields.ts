import { z } from 'zod';
import type { ThemeName } from '../analysis/products/reading';
import { THEME_OWNERS } from '../analysis/products/reading';

/** Of a finding that is about a theme: its name, its lasting id, and whose doing it is. */
export const themeFields = z.object({ theme: z.string(), theme_id: z.string(), about: z.enum(THEME_OWNERS) });

export const fieldsOfTheme = ({ id, name, about }: ThemeName): z.infer<typeof themeFields> => ({
  theme: name,
  theme_id: id,
  about,
});
