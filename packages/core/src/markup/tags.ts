export const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** What Drupal lets through in `#markup`. */
export const ADMIN_TAGS = words(
  'a abbr acronym address article aside b bdi bdo big blockquote br caption cite code col colgroup command dd del details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i img ins kbd li mark menu meter nav ol output p pre progress q rp rt ruby s samp section small span strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr',
);

/** Tags that run code, load a document, rewrite other attributes, or change how the rest of the page is parsed. */
export const UNSAFE_TAGS = words(
  'animate animatemotion animatetransform applet base body embed fencedframe frame frameset handler head html iframe listener noembed noframes noscript object plaintext portal script set style template xmp',
);

export const VOID_TAGS = words('area base br col embed hr img input keygen link menuitem meta param source track wbr');

/** Tags whose start ends an open paragraph. */
export const BLOCK_TAGS = words(
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul',
);

/** Tags whose content is text alone. */
export const TEXT_TAGS = words('option script style textarea title');

/** Tags whose content is not for the reader, and goes when they do. */
export const HIDDEN_CONTENT_TAGS = words('noembed noframes noscript script style template');

/** A tag's name as React wants it. SVG has names such as `linearGradient`. */
export function tagName(given: string): string {
  return /^(?:fe[A-Z]|[a-z]+(?:Gradient|Path|Object)$)/.test(given) ? given : given.toLowerCase();
}
