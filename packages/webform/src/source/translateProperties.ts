import { isMap, mapValues, member, omit, pick, toMap, type Properties } from '../support/read';

/** Lays one element's translation over its properties. It changes wording, and never a type, key or condition. */
export function translateProperties(properties: Properties, translation: unknown): Properties {
  const texts = omit(pick(toMap(translation), /^#/), /^#(type|states|access.*|private|required|multiple)$/);
  return { ...properties, ...mapValues(texts, (text, name) => merge(properties[name], text)) };
}

function merge(original: unknown, translation: unknown): unknown {
  if (translation === undefined || translation === null) return original;
  if (Array.isArray(original)) return original.map((item, index) => merge(item, member(translation, String(index))));
  if (isMap(original)) return mapValues(original, (item, key) => merge(item, member(translation, key)));
  return typeof translation === 'object' ? (original ?? translation) : translation;
}
