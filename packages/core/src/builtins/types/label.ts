import { defineElement } from '../../contracts/defineElement';
import type { Options } from '../../contracts/Options';
import { formElementHook } from '../hooks/formElement';

const label = defineElement({ defaults: { '#theme': 'form_element_label' } });

export const labelType: Options = { elements: { label }, extensions: [formElementHook] };
