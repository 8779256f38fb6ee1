import { useEffect, useState } from 'react';
import { listen, tellPlayground, type Scene } from '../messages';
import { useFileDrop } from '../useFileDrop';
import { HtmlWatcher } from './HtmlWatcher';
import { Inspector } from './Inspector';
import { Look } from './Look';
import { Result } from './Result';

/** The page inside the result's frame. It shows what the playground tells it to. */
export function Frame() {
  const [{ subject, view }, setScene] = useState<Scene>({});
  useFileDrop((file) => tellPlayground({ type: 'file', file }));
  useEffect(() => {
    const stop = listen<Scene>(parent, (changes) => setScene((old) => ({ ...old, ...changes })));
    tellPlayground({ type: 'ready' });
    return stop;
  }, []);

  if (!subject || !view) return null;
  return (
    <Look name={view.look} dir={view.dir}>
      <Result key={`${subject.id} ${subject.run}`} {...subject} />
      {view.watchesHtml && <HtmlWatcher />}
      {view.inspectedDepth !== undefined && <Inspector key={subject.id + view.look} depth={view.inspectedDepth} />}
    </Look>
  );
}
