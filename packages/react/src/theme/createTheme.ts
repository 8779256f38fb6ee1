import type { Diagnostic, RenderContext } from '@render-array/core';
import { createContext, layersOf, mergeOptions } from '@render-array/core/internal';
import { builtInSuggestions } from '../theme/builtInTheme';
import type { Plan } from '../theme/planHook';
import type { Preprocess, Suggest, ThemeOptions } from './ThemeOptions';

declare const process: { env: { NODE_ENV?: string } };

/** The options of a chain of providers, ready for use. */
export interface Theme {
  /** Outermost first. */
  layers: readonly ThemeOptions[];
  options: ThemeOptions;
  context: RenderContext;
  preprocess: Map<string, Preprocess[]>;
  suggestions: Map<string, Suggest[]>;
  /** Whether the application has any preprocess or suggestion callback. */
  hasCallbacks: boolean;
  plans: Map<string, Plan>;
  report(diagnostic: Diagnostic): void;
}

export function createTheme(bundles: readonly ThemeOptions[]): Theme {
  const layers = bundles.flatMap(layersOf).map((layer) => ({ ...layer, extensions: undefined }));
  const options = mergeOptions<ThemeOptions>(layers);
  const report = options.onDiagnostic ?? warn;
  return {
    layers,
    options,
    context: {
      ...createContext(options),
      report: (path, message, property) => report({ path: [path, property].filter(Boolean).join('.'), message }),
    },
    preprocess: chain(layers.map((layer) => layer.preprocess)),
    suggestions: chain([builtInSuggestions, ...layers.map((layer) => layer.suggestions)]),
    hasCallbacks: layers.some((layer) => layer.preprocess ?? layer.suggestions),
    plans: new Map(),
    report,
  };
}

function chain<T>(maps: (Record<string, T> | undefined)[]): Map<string, T[]> {
  const chains = new Map<string, T[]>();
  for (const [name, callback] of maps.flatMap((map) => Object.entries(map ?? {}))) {
    if (callback) chains.set(name, [...(chains.get(name) ?? []), callback]);
  }
  return chains;
}

function warn({ path, message }: Diagnostic): void {
  if (process.env.NODE_ENV !== 'production') console.warn(`Render Array: ${path || 'the root'}: ${message}`);
}
