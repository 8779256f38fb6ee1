import { isPromise, runLazyBuilder, UNTOUCHED, type LazyNode } from '@render-array/core/internal';
import * as React from 'react';
import { ThemeContext } from '../provider/RenderArrayProvider';
import { renderHook } from '../theme/renderHook';
import { createScope } from '../theme/Scope';
import { useStable } from '../useStable';
import { Boundary, isControlFlow, reportError } from './Boundary';
import { NestedArray } from './NestedArray';

type Result = { array: unknown } | { error: unknown };

/** A builder's one run. It is kept above the Suspense boundary, which would forget it. */
interface Run {
  result?: Result;
  promise?: Promise<void>;
}

/** A `#lazy_builder`'s place. A streaming server sends the page around it first. */
export function LazyView({ node }: { node: LazyNode }) {
  const theme = React.useContext(ThemeContext);
  // A builder given by function or name runs again only for other arguments. A promise is its own identity.
  const identity = useStable(node.callback ? [node.callback, node.args] : [node.pending], true);
  const run = React.useMemo((): Run & { identity: unknown } => ({ identity }), [identity]);
  const element = { '#path': node.key, '#attributes': { class: [] } };
  const call = { hook: 'lazy_placeholder', suggestions: [], variables: { attributes: {} } };
  return (
    <Boundary theme={theme} node={node}>
      <React.Suspense
        fallback={renderHook(call, undefined, createScope(theme, element, undefined, undefined, UNTOUCHED))}
      >
        <LazyContent node={node} run={run} />
      </React.Suspense>
    </Boundary>
  );
}

function LazyContent({ node, run }: { node: LazyNode; run: Run }) {
  const theme = React.useContext(ThemeContext);
  if (!run.result && !run.promise) start(run, () => runLazyBuilder(node, theme.options));
  if (run.promise) waitFor(run);
  const result = run.result!;
  if ('array' in result) return <NestedArray array={result.array as object} path={node.key} />;
  if (isControlFlow(result.error)) throw result.error;
  reportError(theme, node.key, result.error);
  return null;
}

function start(run: Run, build: () => unknown): void {
  try {
    const array = build();
    if (!isPromise(array)) run.result = { array };
    else {
      const settle = (result: Result) => void (run.result = result);
      run.promise = Promise.resolve(array).then(
        (late) => settle({ array: late }),
        (error: unknown) => settle({ error }),
      );
    }
  } catch (error) {
    run.result = { error };
  }
}

// React 18 has no `use`. The name is hidden from bundlers, which would refuse the import there.
const use = (React as unknown as Record<string, ((promise: Promise<void>) => void) | undefined>)['use'.toString()];

function waitFor({ promise, result }: Run): void {
  const read = use;
  if (read) read(promise!);
  else if (!result) throw promise;
}
