import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';

const value = defineElement({ defaults: { '#input': true }, control: 'none', value: () => undefined });

export const valueType: Options = { elements: { value } };
