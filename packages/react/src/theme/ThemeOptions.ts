import type { Diagnostic, DrupalElement, Options } from '@render-array/core';
import type { AnchorHTMLAttributes, ComponentType, JSXElementConstructor, ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import type { Library } from './resolveLibraries';

/** The variables of a theme hook, which become its component's props. */
export interface Variables {
  attributes: Attributes;
  /** The element's children; in a wrapper, what it wraps. */
  children?: ReactNode;
  /** The element in Drupal's shape, for properties that have no variable. Do not change it. */
  element: DrupalElement;
  [name: string]: unknown;
}

/** Changes a hook's variables in place, or returns others. It runs while React renders, so it may run twice. */
export type Preprocess = (variables: Variables) => Variables | void;

/** Changes the list of suggestions in place, or returns another. The last one that has a component wins. */
export type Suggest = (suggestions: string[], variables: Variables) => readonly string[] | void | number;

/** What lets the engine do less for a built-in component than for one that it knows nothing of. */
export interface Traits {
  /** It uses no React hooks, so it is called in place of being mounted. */
  isPlain?: boolean;
  /** It prints `attributes` on its one outermost tag, so that `hidden` there hides it all. */
  isOneTag?: boolean;
  /** A suggestion that a whole kind of element shares. It loses to all others. */
  kindOf?: (variables: Variables) => string | undefined;
  /** Renders a component that replaces it, with the props that only a replacement needs. */
  adapter?: JSXElementConstructor<never>;
  /** The variable that its preprocess leaves as a render array. */
  arrayVariable?: string;
  /** Its variables from such an array, which then need not be normalized. */
  readArray?: (array: Record<string, unknown>) => Record<string, unknown>;
}

/** Everything that a provider or an extension can set. */
export interface ThemeOptions extends Options {
  /** By theme hook, suggestion or `#type`. `unknown_element` renders the types that nothing defines. */
  components?: Record<string, JSXElementConstructor<never>>;
  /** By theme hook or suggestion. */
  preprocess?: Record<string, Preprocess>;
  /** By base hook. */
  suggestions?: Record<string, Suggest>;
  extensions?: readonly (ThemeOptions | Options)[];
  builtIns?: ThemeOptions | Options;
  /** What is known of the components in `builtIns`, by hook. */
  traits?: Record<string, Traits>;
  /** Prints links to the application's own paths, such as a router's `Link`. */
  link?: ComponentType<AnchorHTMLAttributes<HTMLAnchorElement> & { href: string }>;
  /** The files of the libraries that arrays attach, by name. */
  libraries?: Record<string, Library>;
  /** The Content Security Policy nonce for those files. */
  nonce?: string;
  /**
   * Marks each themed tag with its hook, suggestions, component and wrappers, in `data-ra-*` attributes. A function is
   * also given each hook's props, with those attributes, as it renders.
   */
  debug?: boolean | ((props: Readonly<Variables>) => void);
  /** Hears what is wrong with an array. Without it, development builds warn in the console. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}
