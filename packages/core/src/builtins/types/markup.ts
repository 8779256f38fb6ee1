import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';

/** Any element prints its `#markup`, so this type only has to be known. */
const markup = defineElement({});

export const markupType: Options = { elements: { markup } };
