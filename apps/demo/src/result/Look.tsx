import { RenderArrayProvider, type ThemeOptions } from '@render-array/react';
import bootstrapLtr from 'bootstrap/dist/css/bootstrap.min.css?url';
import bootstrapRtl from 'bootstrap/dist/css/bootstrap.rtl.min.css?url';
import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { bootstrap } from '../../../../examples/bootstrap';
import reactStyles from '../../../../packages/react/styles.css?url';
import webformStyles from '../../../../packages/webform/styles.css?url';
import type { Direction, Look as LookName } from '../workspace/Workspace';

const LOOKS: Record<LookName, { css: (dir: Direction) => string[]; extensions?: ThemeOptions[] }> = {
  bare: { css: () => [] },
  stylesheet: { css: () => [reactStyles, webformStyles] },
  bootstrap: { css: (dir) => [dir === 'rtl' ? bootstrapRtl : bootstrapLtr], extensions: [bootstrap] },
};

/** Gives the same array one of three looks. The form stays mounted, and so keeps what was typed. */
export function Look({ name, dir, children }: { name: LookName; dir: Direction; children: ReactNode }) {
  const { css, extensions } = LOOKS[name];
  const isDark = useSyncExternalStore(watchScheme, () => darkScheme.matches);
  useLayoutEffect(() => {
    document.dir = dir;
    // Bootstrap goes by an attribute, not by the system's setting.
    Object.assign(document.documentElement.dataset, { look: name, bsTheme: isDark ? 'dark' : 'light' });
  }, [name, dir, isDark]);

  return (
    <RenderArrayProvider extensions={extensions}>
      {css(dir).map((href) => (
        <link key={href} rel="stylesheet" href={href} />
      ))}
      <div id="result" className="render-array">
        {children}
      </div>
    </RenderArrayProvider>
  );
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function watchScheme(onChange: () => void): () => void {
  darkScheme.addEventListener('change', onChange);
  return () => darkScheme.removeEventListener('change', onChange);
}
