import type { DrupalElement } from '../array/DrupalElement';
import type { Attributes, MarkupToken } from '../markup/tokens';
import type { Form } from './Form';
import type { Diagnostic } from './RenderContext';

/** What `normalize` makes of an array. */
export interface Tree {
  children: TreeNode[];
  metadata: Metadata;
  diagnostics: Diagnostic[];
  /** The tags of `#attached.html_head`. */
  head: TreeNode[];
  /** Whether a lazy part is still to come. Its metadata is then not in `metadata`. */
  hasPlaceholders: boolean;
  /** Whether it may hold something of one visitor's that `metadata` does not tell of, such as answers or messages. */
  isPersonal?: boolean;
  /** By an element's path, the properties that its `#cache_properties` names, whether it was rendered or a hit. */
  cacheProperties: Record<string, Record<string, unknown>>;
  /** The form's fields, for the store. Its shape is not public. */
  form?: Form;
}

/** What bubbles up from every element that is printed. */
export interface Metadata {
  cache: {
    tags: string[];
    contexts: string[];
    /** In seconds; -1 is for ever. */
    maxAge: number;
  };
  attached: { library?: string[]; drupalSettings?: Record<string, unknown>; [kind: string]: unknown };
}

/** A string is text. */
export type TreeNode = string | TagNode | ElementNode | LazyNode | FormNode | ForeignNode;

/** A tag from markup or from `html_tag`. */
export interface TagNode {
  kind: 'tag';
  key: string;
  tag: string;
  attributes: Attributes;
  children: TreeNode[];
}

/** An element that components render. One without a hook or a wrapper leaves only its content in the tree. */
export interface ElementNode {
  kind: 'element';
  /** The element's path. */
  key: string;
  theme?: ThemeCall;
  /** Innermost first. */
  wrappers: ThemeCall[];
  children: TreeNode[];
  /** How its outermost tag is known to behave in a paragraph. */
  display?: 'block' | 'inline';
  postRender?: readonly ((content: unknown, element: DrupalElement) => unknown)[];
  /** Whether the form store has state for it. */
  isField: boolean;
  element: DrupalElement;
}

/** One use of a theme hook. */
export interface ThemeCall {
  hook: string;
  /** In rising order of precedence. */
  suggestions: readonly string[];
  variables: Record<string, unknown>;
}

/** A variable's text or nodes. */
export type Content = string | { $nodes: TreeNode[] };

/** The place of a `#lazy_builder` that is rendered later. */
export interface LazyNode {
  kind: 'lazy';
  key: string;
  callback: unknown;
  args: unknown[];
  /** The placeholder's own `#cache`. */
  cache?: unknown;
  /** The result of a builder that is already running. */
  pending?: PromiseLike<unknown>;
}

/** A form inside a page. It has a store of its own. */
export interface FormNode {
  kind: 'form';
  key: string;
  children: TreeNode[];
  form: Form;
}

/** A React element that the application put in the array. */
export interface ForeignNode {
  kind: 'foreign';
  key: string;
  value: unknown;
}

/** Output before balancing. */
export type Token = MarkupToken<Exclude<TreeNode, string | TagNode>>;
