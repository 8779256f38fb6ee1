import { isMap, mapValues, type Properties } from '../support/read';

const REST_ADDRESS = /(https?:\/\/[\w.:-]{1,260})?(?:\/[\w.-]{1,100}){0,8}\/webform_rest\/\w+\/(?:fields|elements)\b/g;

/** Drupal fills in `[current-page:url]` with the address of the REST request. This puts the token back. */
export function restorePageTokens(element: Properties, levels = 30): Properties {
  return mapValues(element, (value, name) => {
    if (!name.startsWith('#')) return isMap(value) && levels > 0 ? restorePageTokens(value, levels - 1) : value;
    if (typeof value !== 'string' || !value.includes('/webform_rest/')) return value;
    return value.replace(REST_ADDRESS, (_, origin) => (origin ? '[current-page:url]' : '[current-page:url:path]'));
  });
}
