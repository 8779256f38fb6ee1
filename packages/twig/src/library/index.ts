import { dateFilters } from './dateFilters';
import { drupalFilters } from './drupalFilters';
import { listFilters } from './listFilters';
import { markupFilters } from './markupFilters';
import { numberFilters } from './numberFilters';
import { textFilters } from './textFilters';

export { functions } from './functions';
export { tests } from './tests';

export const filters = {
  ...textFilters,
  ...markupFilters,
  ...numberFilters,
  ...listFilters,
  ...dateFilters,
  ...drupalFilters,
};
