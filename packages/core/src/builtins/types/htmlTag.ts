import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';

const htmlTag = defineElement({ printsTag: true });

export const htmlTagType: Options = { elements: { html_tag: htmlTag } };
