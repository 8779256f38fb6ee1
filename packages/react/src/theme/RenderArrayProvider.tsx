import type { CheckedMessages, RenderContext } from '@render-array/core';
import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { useStable } from '../shared/useStable';
import { createTheme, type Theme } from './createTheme';
import type { ThemeOptions } from './ThemeOptions';

export interface RenderArrayProviderProps extends ThemeOptions {
  /** Options that lose to those of every provider above. For a package that brings components of its own. */
  base?: ThemeOptions;
  children?: ReactNode;
}

export const ThemeContext = createContext<Theme>(createTheme([]));

/** Sets options for the arrays below it. Providers nest, as a sub-theme extends its base theme. */
export function RenderArrayProvider<Codes extends string = string>({
  children,
  ...given
}: RenderArrayProviderProps & { messages?: CheckedMessages<Codes> }) {
  const outer = useContext(ThemeContext);
  const stable = useStable(given);
  const theme = useMemo(() => {
    const { base = {}, ...options } = stable;
    return createTheme([base, ...outer.layers, options]);
  }, [outer, stable]);
  return <ThemeContext.Provider value={theme}>{children}</ThemeContext.Provider>;
}

/** The merged options of the providers above, with `t` for strings, the limits, and `report` for diagnostics. */
export function useRenderContext(): Pick<RenderContext, 't' | 'limits' | 'report'> & { options: ThemeOptions } {
  return useContext(ThemeContext).context as RenderContext & { options: ThemeOptions };
}
