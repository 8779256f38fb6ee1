/** Whether an array is a webform: a config export, a JSON:API resource, or elements with Webform's own marks. */
export function isWebform(array: unknown): boolean {
  if (!isMap(array)) return false;
  return typeof array.elements === 'string' || isResource(array) || hasWebformElement(array);
}

function isResource(map: Record<string, unknown>): boolean {
  return [map, map.data].flat().some((item) => isMap(item) && item.type === 'webform--webform');
}

function hasWebformElement(element: Record<string, unknown>): boolean {
  const type = element['#type'];
  if (element['#webform_key'] || (typeof type === 'string' && type.startsWith('webform_'))) return true;
  return Object.entries(element).some(([key, child]) => key[0] !== '#' && isMap(child) && hasWebformElement(child));
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
