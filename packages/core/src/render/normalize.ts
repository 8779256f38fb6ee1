import { toList } from '../array/lists';
import { isPhpArray } from '../array/php';
import { copyRoot } from '../array/copyRoot';
import type { FormOptions } from '../contracts/FormState';
import type { Diagnostic } from '../contracts/RenderContext';
import type { RenderArrayInput } from '../contracts/RenderElement';
import type { Rendering } from '../contracts/Rendering';
import type { ElementNode, Token, Tree, TreeNode } from '../contracts/Tree';
import { isForm } from '../form/findForms';
import { balance } from '../markup/balance';
import { readAttributes } from '../markup/readAttributes';
import { createRendering } from './createRendering';
import { mergeMetadata } from './metadata';
import { prefixIds } from './prefixIds';
import { renderElement, renderForm } from './renderElement';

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
  const source = copyRoot(array ?? {}, rendering.limits);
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
  if (head.length > 0) metadata.cache = mergeMetadata(rendering.bubbled).cache;
  if (options.idPrefix) prefixIds(children, options.idPrefix);
  const { hasPlaceholders, isPersonal, cacheProperties } = rendering;
  return { children, metadata, diagnostics, head, hasPlaceholders, isPersonal, cacheProperties, form };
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
