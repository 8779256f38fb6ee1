import type { DrupalElement, Options, Suggestion } from '@render-array/core';
import { findCallback } from '@render-array/core/internal';
import { useEffect, useState } from 'react';
import { useLatest } from '../shared/hooks';
import { useRenderContext } from '../theme/RenderArrayProvider';

/** How long typing must pause before the source is asked, in milliseconds. */
const PAUSE = 200;

interface Results {
  query: string;
  suggestions: readonly Suggestion[];
  hasFailed?: boolean;
}

/** The source's answer for a query. An answer for an earlier one is never given. */
export function useSuggestions(query: string, element: DrupalElement | undefined): Results | undefined {
  const { options } = useRenderContext();
  const [results, setResults] = useState<Results>();
  const source =
    (findCallback(element?.['#autocomplete_callback'], options) as Options['autocomplete']) ?? options.autocomplete;
  const latest = useLatest({ source, element });

  useEffect(() => {
    if (!query) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(async () => {
      const { source, element } = latest.current;
      try {
        const suggestions = (element && (await source?.(query, { element, signal }))) ?? [];
        if (!signal.aborted) setResults({ query, suggestions: [...suggestions] });
      } catch {
        if (!signal.aborted) setResults({ query, suggestions: [], hasFailed: true });
      }
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [query, latest]);
  return results?.query === query ? results : undefined;
}
