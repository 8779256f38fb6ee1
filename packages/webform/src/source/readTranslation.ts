import { childEntries, type Properties } from '../support/read';
import { readSource } from './readSource';
import type { WebformSettings } from './WebformSettings';

interface Translation {
  title: string;
  settings: WebformSettings;
  /** Translated properties by element key. */
  elements: Properties;
}

/** Drupal keeps a translation's elements flat. One that is nested like the form is taken too. */
export function readTranslation(source: unknown): Translation {
  const { title, settings, elements } = readSource(source || {});
  return { title, settings, elements: Object.fromEntries(flatten(elements)) };
}

function flatten(elements: Properties, levels = 30): [string, Properties][] {
  return levels === 0
    ? []
    : childEntries(elements).flatMap(([key, child]) => [[key, child], ...flatten(child, levels - 1)]);
}
