import { plainText } from '@render-array/core';
import { listOptions } from '../options/listOptions';
import { toList, toNumber } from '../support/read';
import { control } from './field';
import type { Builder } from './Scene';
import { text } from './text';

const MOST_SUGGESTIONS = 10;

export const autocomplete: Builder = (place) => {
  const items = listOptions(place.properties['#autocomplete_items']).map(({ label }) => plainText(label));
  return {
    ...text(place),
    '#autocomplete_callback': suggest(items, toNumber(place.properties['#autocomplete_limit'])),
  };
};

/** It suggests the options that a resolver gave. Without any, core asks the provider's `autocomplete`. */
export const entityAutocomplete: Builder = (place) => {
  const labels = new Map(
    listOptions(place.properties['#options']).map(({ value, label }) => [value, plainText(label)]),
  );
  return {
    ...control(place),
    '#options': undefined,
    '#maxlength': 1024,
    '#default_value': toList(place.input).map((id) => ({ id, label: labels.get(String(id)) })),
    '#autocomplete_callback': suggest([...labels].map(([id, label]) => quote(`${label} (${id})`))),
  };
};

/** A comma would end the entry in a list of tags. */
function quote(entry: string): string {
  return /[,"]/.test(entry) ? `"${entry.replaceAll('"', '""')}"` : entry;
}

function suggest(items: string[], limit = MOST_SUGGESTIONS) {
  if (items.length === 0) return undefined;
  return (query: string) =>
    items
      .filter((item) => item.toLowerCase().includes(query.toLowerCase()))
      .slice(0, limit)
      .map((value) => ({ value }));
}
