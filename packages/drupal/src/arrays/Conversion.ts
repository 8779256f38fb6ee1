import type { RenderContext } from '@render-array/core/engine';
import type { DrupalClient } from '../client/createDrupalClient';
import type { Child, PageNode } from '../model/PageNode';
import type { Data } from '../model/read';
import type { Shown } from '../model/Shown';

/** One making of render arrays from the page's tree. */
export interface Conversion {
  readonly shown: Shown;
  readonly client: DrupalClient;
  readonly t: RenderContext['t'];
  /** The application's address for a path of the site. */
  readonly resolveUrl: ((path: string) => string | undefined) | undefined;
  /** Receives each form, which is an array of its own, by a key that it keeps between replies. */
  readonly forms: Map<string, PageForm>;
  /** Receives the site's path for each address that a link is given. A file has none. */
  readonly links: Map<string, string | undefined>;
  /** Receives the name of each hook of content. */
  readonly hooks: Set<string>;
}

/** Makes the array of a list of nodes. The parts of the conversion call it for what is inside theirs. */
export type Convert = (children: readonly Child[], place: Place) => Data;

export interface PageForm {
  node: PageNode;
  array: Data;
}

/** Where in the page a node stands. */
export interface Place {
  /** The region or the dialog. */
  readonly root: string;
  readonly form?: FormPlace;
  /** The error of an element further out, which marks this one too. */
  readonly error?: unknown;
  /** The nodes around it, outermost first, from its form or its root. */
  readonly outer: readonly PageNode[];
  /** Their keys in the array. */
  readonly keys: readonly string[];
}

export interface FormPlace {
  readonly node: PageNode;
  /** The keys that lead to each control, by its id. */
  readonly controls: Map<string, readonly string[]>;
  /** What can be done only once all of the form is known. */
  readonly later: (() => void)[];
}
