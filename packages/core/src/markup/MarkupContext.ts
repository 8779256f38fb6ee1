/** What an application trusts its arrays with, beyond the defaults. An array can grant itself none of it. */
export interface Allowed {
  /** Unsafe tags, such as `iframe`. */
  tags?: readonly string[];
  /** Unsafe attributes, such as `srcdoc`. */
  attributes?: readonly string[];
  /** URL schemes. */
  protocols?: readonly string[];
  /**
   * For HTML that Drupal has filtered already: markup may hold forms, controls, frames, media, SVG and `style`
   * attributes. Scripts and event handlers are still left out.
   */
  richMarkup?: boolean;
}

/** What filtering needs of the work that it is a part of. */
export interface MarkupContext {
  readonly options: { allow?: Allowed };
  report(path: string, message: string, property?: string): void;
  spend(limit: 'tokens', amount: number): void;
}
