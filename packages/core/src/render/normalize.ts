import { copyArray } from '../array/copyArray';
import { toList } from '../array/lists';
import { isPhpArray, type PhpMap } from '../array/php';
import { readAttributes } from '../array/readAttributes';
import type { RenderArrayInput } from '../array/RenderElement';
import type { Diagnostic } from '../Context';
import { isForm } from '../form/findForms';
import type { FormOptions } from '../form/FormState';
import { balance } from '../markup/balance';
import { RenderArrayError } from '../RenderArrayError';
import { mergeMetadata } from './metadata';
import { prefixIds } from './prefixIds';
import { renderElement, renderForm } from './renderElement';
import { createRendering, type Rendering } from './Rendering';
import type { ElementNode, Token, Tree, TreeNode } from './Tree';

/** Options of `normalize`, beside those that the whole application shares. */
export interface NormalizeOptions extends FormOptions {
  /** Put before every `id`, and every reference to one. */
  idPrefix?: string;
  /** Gives bare fields a `<form>` tag. */
  formTag?: boolean;
}

/**
 * Turns a render array into a tree of text, tags and themed elements. The array is not changed.
 *
 * What is wrong with one element is listed in `diagnostics`. A `RenderArrayError` is thrown only for input that is no
 * array, has a cycle or is past a limit.
 */
export function normalize(array: RenderArrayInput | null | undefined, options: NormalizeOptions = {}): Tree {
  const diagnostics: Diagnostic[] = [];
  const rendering = createRendering(options, diagnostics);
  const source = readRoot(copyArray(array ?? {}, rendering.limits));
  const tokens: Token[] = [];
  const form = isForm(source, rendering.options) ? renderForm(source, array ?? {}, rendering, tokens) : undefined;
  if (!form) renderElement(source, '', rendering, tokens);
  let children = balance(tokens, rendering.limits);
  if (form && options.formTag && !form.hasTag) {
    children = [formTag(children, form.multipart)];
    form.hasTag = true;
  }

  const metadata = mergeMetadata(rendering.bubbled);
  const head = renderHead(metadata.attached.html_head, rendering);
  if (options.idPrefix) prefixIds(children, options.idPrefix);
  const { hasPlaceholders, cacheProperties } = rendering;
  return { children, metadata, diagnostics, head, hasPlaceholders, cacheProperties, form };
}

export function readRoot(array: unknown): PhpMap {
  if (isPhpArray(array)) return array;
  const advice = typeof array === 'string' ? ' To read JSON, YAML or PHP, pass the text to parse() first.' : '';
  const message = `A render array must be a plain object or a list, and this ${typeof array} is not.${advice}`;
  throw new RenderArrayError('invalid', message, { path: '' });
}

function formTag(children: TreeNode[], multipart: boolean): ElementNode {
  const attributes = { method: 'post', acceptCharset: 'UTF-8', ...(multipart && { encType: 'multipart/form-data' }) };
  return {
    kind: 'element',
    key: '#form',
    wrappers: [{ hook: 'form', suggestions: [], variables: { attributes } }],
    children,
    isField: false,
    element: { '#type': 'form', '#path': '', '#attributes': readAttributes(null) },
  };
}

/** Each entry is a pair of a tag and a key. Of those with one key, the last is printed. */
function renderHead(entries: unknown, rendering: Rendering): TreeNode[] {
  const tags = new Map(toList(entries).map((entry, index) => [toList(entry)[1] ?? index, toList(entry)[0]]));
  const tokens: Token[] = [];
  for (const [index, tag] of [...tags.values()].entries()) {
    if (!isPhpArray(tag)) continue;
    renderElement({ '#type': 'html_tag', ...tag }, `#attached.html_head.${index}`, rendering, tokens);
  }
  return balance(tokens, rendering.limits);
}
