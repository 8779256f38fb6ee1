import type { Tree } from '@render-array/core';
import { copyRoot, isPromise, runLazyBuilder, UNTOUCHED, type LazyNode } from '@render-array/core/internal';
import * as React from 'react';
import { createScope } from '../form/Scope';
import { useStable } from '../shared/useStable';
import type { Theme } from '../theme/createTheme';
import { ThemeContext } from '../theme/RenderArrayProvider';
import { Attachments } from './Attachments';
import { Boundary, isControlFlow, reportError } from './Boundary';
import { NestedArray } from './NestedArray';
import { renderHook } from './renderHook';
import { renderNodes } from './renderNodes';

type Result = { array: object } | { tree: Tree } | { error: unknown };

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
  const scope = createScope(theme, element, undefined, undefined, UNTOUCHED);
  return (
    <Boundary theme={theme} node={node}>
      <React.Suspense fallback={theme.options.components?.lazy_placeholder ? renderHook(call, undefined, scope) : null}>
        <LazyContent node={node} run={run} />
      </React.Suspense>
    </Boundary>
  );
}

function LazyContent({ node, run }: { node: LazyNode; run: Run }) {
  const theme = React.useContext(ThemeContext);
  if (!run.result && !run.promise) start(run, node, theme);
  if (run.promise) waitFor(run);
  const result = run.result!;
  if ('array' in result) return <NestedArray array={result.array} path={node.key} />;
  if ('tree' in result)
    return (
      <>
        <Attachments tree={result.tree} />
        {renderNodes(result.tree.children)}
      </>
    );
  if (isControlFlow(result.error)) throw result.error;
  reportError(theme, node.key, result.error);
  return null;
}

function start(run: Run, node: LazyNode, { options, context }: Theme): void {
  const fail = (error: unknown) => void (run.result = { error });
  // The copy refuses a cycle or an oversized result here, where it is this part's failure alone.
  const accept = (result: unknown) => {
    const array = copyRoot(result ?? {}, context.limits);
    run.result = { array: options.cache?.withLazyCache(node, array, options) ?? array };
  };
  try {
    const tree = options.cache?.cachedLazyTree(node, options);
    const array = tree ?? runLazyBuilder(node, options);
    if (tree) run.result = { tree };
    else if (isPromise(array)) run.promise = Promise.resolve(array).then(accept).catch(fail);
    else accept(array);
  } catch (error) {
    fail(error);
  }
}

// React 18 has no `use`. The name is hidden from bundlers, which would refuse the import there.
const use = (React as unknown as Record<string, ((promise: Promise<void>) => void) | undefined>)['use'.toString()];

function waitFor({ promise, result }: Run): void {
  const read = use;
  if (read) read(promise!);
  else if (!result) throw promise;
}
