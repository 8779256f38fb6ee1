import { ThemeProvider } from '@emotion/react';
import { RenderArrayProvider } from '@render-array/react';
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import type { Direction, Look as LookName } from '../workspace/Workspace';
import type { LookDefinition } from './LookDefinition';

/** Each look is loaded when it is first chosen. */
const LOADERS: Record<LookName, () => Promise<{ look: LookDefinition }>> = {
  bare: async () => ({ look: {} }),
  stylesheet: () => import('./stylesheet'),
  bootstrap: () => import('./bootstrap'),
  mui: () => import('./mui'),
  shadcn: () => import('./shadcn'),
};

interface LookProps {
  name: LookName;
  dir: Direction;
  /** Called once a look has loaded, or has failed to. Until then, the one before it stays. */
  onShown: (name: LookName) => void;
  onFailure: (message: string) => void;
  children: ReactNode;
}

/** Gives the same array one of several looks. The form stays mounted, and so keeps what was typed. */
export function Look({ name, dir, onShown, onFailure, children }: LookProps) {
  const [shown, setShown] = useState<{ name: LookName; look: LookDefinition }>();
  const isDark = useSyncExternalStore(watchScheme, () => darkScheme.matches);

  const finish = useEffectEvent((wanted: LookName, look?: LookDefinition) => {
    if (wanted !== name) return;
    if (look) setShown({ name, look });
    else onFailure('This look could not be loaded. Check the connection, and reload the page.');
    onShown(name);
  });
  useEffect(() => {
    LOADERS[name]().then(
      ({ look }) => finish(name, look),
      () => finish(name),
    );
  }, [name]);

  useLayoutEffect(() => {
    document.dir = dir;
    // Bootstrap goes by an attribute, not by the system's setting.
    Object.assign(document.documentElement.dataset, { look: shown?.name, bsTheme: isDark ? 'dark' : 'light' });
  }, [shown, dir, isDark]);

  const emotionTheme = useMemo(() => shown?.look.emotionTheme?.(dir, isDark) ?? {}, [shown, dir, isDark]);

  if (!shown) return null;
  const { css, theme } = shown.look;
  return (
    <RenderArrayProvider extensions={theme && [theme]}>
      <style>{css?.(dir)}</style>
      <div id="result" className="render-array">
        {/* Under every look, since a provider that came and went would remount the form. */}
        <ThemeProvider theme={emotionTheme}>{children}</ThemeProvider>
      </div>
    </RenderArrayProvider>
  );
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function watchScheme(onChange: () => void): () => void {
  darkScheme.addEventListener('change', onChange);
  return () => darkScheme.removeEventListener('change', onChange);
}
