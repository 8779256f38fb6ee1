import { KEY_ORDER } from '../array/keyOrder';
import { getPath } from '../array/paths';
import { isPhpArray, isPromise, isScalar, isTrue, type PhpMap } from '../array/php';
import { copyRoot } from '../array/copyRoot';
import { RenderArrayError } from '../array/RenderArrayError';
import { callbackName, findCallback } from '../context/callbacks';
import type { Options } from '../contracts/Options';
import type { Rendering } from '../contracts/Rendering';
import type { LazyNode, Token } from '../contracts/Tree';
import { noteCallback } from './personal';
import { renderElement } from './renderElement';

const ALLOWED = ['#lazy_builder', '#cache', '#weight', '#create_placeholder', KEY_ORDER];

/** Renders a synchronous builder's result in place. Any other gets a placeholder, whose metadata does not bubble. */
export function renderLazy(source: PhpMap, path: string, rendering: Rendering, out: Token[]): void {
  const node = readLazyBuilder(source, path);
  if (!node.pending && !isTrue(source['#create_placeholder'])) {
    const result = runLazyBuilder(node, rendering.options);
    if (!isPromise(result)) {
      if (typeof node.callback === 'function' && !getPath(node.cache, ['keys'])) noteCallback(source, rendering);
      renderElement(copyRoot(result ?? {}, rendering.limits), path, rendering, out);
      if (node.cache) rendering.bubbled.push({ '#cache': node.cache });
      return;
    }
    node.pending = result;
    // The renderer handles a rejection, but only once it gets to this node.
    result.then(undefined, () => {});
  }
  rendering.hasPlaceholders = true;
  out.push(node);
}

/** Checks Drupal's restrictions, which are what lets a builder run later and elsewhere. */
export function readLazyBuilder(source: PhpMap, path: string): LazyNode {
  const refuse = (message: string) => new RenderArrayError('invalid', message, { path });
  const builder = source['#lazy_builder'];
  const extra = Object.keys(source).filter((key) => !ALLOWED.includes(key));
  const child = extra.find((key) => key[0] !== '#');
  if (child !== undefined) {
    throw refuse(`an element with #lazy_builder can have no children. Let the builder return "${child}".`);
  }
  if (extra.length > 0) {
    const allowed = '#cache, #weight and #create_placeholder';
    throw refuse(`only ${allowed} can stand beside #lazy_builder. Let the builder return ${extra.join(', ')}.`);
  }
  const node = { kind: 'lazy', key: path, cache: source['#cache'] } as const;
  if (isPromise(builder)) return { ...node, callback: undefined, args: [], pending: builder };
  if (!Array.isArray(builder) || builder.length !== 2 || !isPhpArray(builder[1])) {
    throw refuse('#lazy_builder must be a pair: [callback, [arguments]].');
  }
  const args = Object.values(builder[1]);
  if (!args.every((arg) => arg === null || isScalar(arg))) {
    throw refuse('the arguments of #lazy_builder must be scalars: strings, numbers, booleans or null.');
  }
  return { ...node, callback: builder[0], args };
}

export function runLazyBuilder({ callback, args, key, pending }: LazyNode, options: Options): unknown {
  if (pending) return pending;
  const builder = findCallback(callback, options);
  if (builder) return builder(...args);
  const message = `the #lazy_builder "${callbackName(callback)}" is not registered. Add it to the callbacks option.`;
  throw new RenderArrayError('invalid', message, { path: key });
}
