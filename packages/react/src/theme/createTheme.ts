import type { Diagnostic, HookRole, RenderContext } from '@render-array/core';
import { createContext, layersOf } from '@render-array/core/internal';
import type { FunctionComponent } from 'react';
import type { Preprocess, Suggest, ThemeOptions, Variables, Traits } from './ThemeOptions';

declare const process: { env: { NODE_ENV?: string } };

/** What a theme knows of one base hook. */
export interface ThemedHook {
  name: string;
  role: HookRole | undefined;
  traits: Traits;
  suggest: Suggest[];
  /** By their suggestions. */
  plans: Map<string, Plan>;
}

/** What a theme does with a hook and its suggestions. */
export interface Plan {
  winner: string;
  component: FunctionComponent<Variables>;
  preprocess: Preprocess[];
  /** Whether a preprocess is the application's. */
  isCustomized: boolean;
  /** Whether the component is the application's. */
  isOverride: boolean;
  /** Whether the component uses no React hooks, so that it can be called in place of being mounted. */
  isPlain: boolean;
}

/** The options of a chain of providers, ready for use. */
export interface Theme {
  /** Outermost first. */
  layers: readonly ThemeOptions[];
  options: ThemeOptions;
  context: RenderContext;
  preprocess: Map<string, Preprocess[]>;
  builtInPreprocess: Map<string, Preprocess[]>;
  suggestions: Map<string, Suggest[]>;
  /** Whether the application has any preprocess or suggestion callback. */
  hasCallbacks: boolean;
  hooks: Map<string, ThemedHook>;
  report(diagnostic: Diagnostic): void;
}

export function createTheme(bundles: readonly ThemeOptions[]): Theme {
  const layers = bundles.flatMap(layersOf).map((layer) => ({ ...layer, extensions: undefined }));
  const context = createContext({ extensions: layers });
  const options = context.options as ThemeOptions;
  const given = layers.findLast((layer) => layer.builtIns)?.builtIns ?? {};
  const builtIns = [...new Set(layersOf(given as ThemeOptions))];
  const report = options.onDiagnostic ?? warn;
  return {
    layers,
    options,
    context: {
      ...context,
      report: (path, message, property) => report({ path: [path, property].filter(Boolean).join('.'), message }),
    },
    preprocess: chain(layers.map((layer) => layer.preprocess)),
    builtInPreprocess: chain(builtIns.map((layer) => layer.preprocess)),
    suggestions: chain([...builtIns, ...layers].map((layer) => layer.suggestions)),
    hasCallbacks: layers.some((layer) => layer.preprocess ?? layer.suggestions),
    hooks: new Map(),
    report,
  };
}

const derived = new WeakMap<ThemeOptions, WeakMap<Theme, Theme>>();

/** The same theme on other built-ins. It is made once, so that what depends on a theme is not done again. */
export function withBuiltIns(theme: Theme, builtIns: ThemeOptions): Theme {
  const themes = derived.get(builtIns) ?? derived.set(builtIns, new WeakMap()).get(builtIns)!;
  let result = themes.get(theme);
  if (!result) {
    result = createTheme([...theme.layers, { builtIns }]);
    themes.set(theme, result).set(result, result);
  }
  return result;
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
