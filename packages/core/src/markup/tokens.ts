/** Safe attributes under their DOM names: `className`, `htmlFor`, and `style` as a map. */
export type Attributes = Record<string, unknown>;

/** Something between tags that balancing places, but does not look into. */
export interface Opaque {
  kind: 'element' | 'foreign' | 'form' | 'lazy';
  key: string;
  display?: 'block' | 'inline';
}

export interface OpenToken {
  kind: 'open';
  key: string;
  tag: string;
  attributes: Attributes;
  /** Written as `<tag />`. */
  empty?: boolean;
  /** Made by `html_tag`, not read from markup. */
  explicit?: boolean;
  /** Its siblings may have the same key, so it is numbered among them. */
  sharesKey?: boolean;
}

/** Output before balancing, in which a tag may open in one element and close in another. */
export type MarkupToken<Other extends Opaque = Opaque> = string | OpenToken | { kind: 'close'; tag: string } | Other;

export interface Tag<Other> {
  kind: 'tag';
  key: string;
  tag: string;
  attributes: Attributes;
  children: Nested<Other>[];
}

/** Output after balancing. */
export type Nested<Other> = string | Tag<Other> | Other;
