import type { Translate } from '@render-array/core';

/** Stands in for a provider's messages where there is none, as in a client on a server. */
export const inEnglish: Translate = (_code, english, values = {}) =>
  english.replace(/@(\w+)/g, (placeholder, name: string) => String(values[name] ?? placeholder));
