import type { ThemeOptions } from '@render-array/react';
import { lazy, Suspense, useEffect, useMemo, useState } from 'react';
import { listen, report, tellPlayground, type Problem, type Scene } from '../frame/messages';
import { useFileDrop } from '../frame/useFileDrop';
import { Look } from '../looks/Look';
import { HtmlWatcher } from './HtmlWatcher';
import { Inspector } from './Inspector';
import { Result } from './Result';

const LiveResult = lazy(() => import('./LiveResult'));

export interface Overrides {
  theme?: ThemeOptions;
  problem?: Problem;
}

export interface FrameProps {
  runOverrides?: (source: string) => Overrides;
}

/** The page inside the result's frame. It shows what the playground tells it to. */
export function Frame({ runOverrides }: FrameProps) {
  const [{ subject, view }, setScene] = useState<Scene>({});
  const theme = useOverrides(subject?.overrides, runOverrides);
  useFileDrop((file) => tellPlayground({ type: 'file', file }));
  useEffect(() => {
    const stop = listen<Scene>(parent, (changes) => setScene((old) => ({ ...old, ...changes })));
    tellPlayground({ type: 'ready' });
    return stop;
  }, []);

  if (!subject || !view) return null;
  const key = `${subject.id} ${subject.run}`;
  return (
    <Look
      name={view.look}
      dir={view.dir}
      onShown={(look) => report({ look })}
      onFailure={(failure) => report({ failure })}
    >
      <Suspense>
        {subject.live ? <LiveResult key={key} {...subject.live} /> : <Result key={key} {...subject} theme={theme} />}
      </Suspense>
      {view.watchesHtml && <HtmlWatcher />}
      {view.inspectedDepth !== undefined && <Inspector key={subject.id + view.look} depth={view.inspectedDepth} />}
    </Look>
  );
}

/** The theme of the last overrides that ran. */
function useOverrides(source: string | undefined, run: FrameProps['runOverrides']): ThemeOptions | undefined {
  const { theme, problem } = useMemo(() => (source && run ? run(source) : {}), [source, run]);
  const [good, setGood] = useState(theme);
  if (!problem && theme !== good) setGood(theme);
  useEffect(() => report({ overridesProblem: problem }), [problem]);
  return problem ? good : theme;
}
