/** The version of the module's replies that this client reads. */
export const REPLY_VERSION = 1;

/** A render array that Drupal has rendered already: its `#` keys are properties, and the others its children. */
export type RenderedArray = { readonly [key: string]: unknown };

export interface DrupalMessage {
  /** `status`, `warning` or `error`. */
  type: string;
  /** HTML that Drupal has filtered. */
  markup: string;
}

/** The part of `drupalSettings` that the module passes on. */
export type DrupalSettings = { readonly [key: string]: unknown };

/** One page of a site. It is plain data, so a server can hand it to a browser. */
export interface DrupalPageData {
  version: number;
  /** Drupal's status: 200, or 403, 404 or 503 for the page that says so, or 3xx with a `redirect`. */
  status: number;
  /** Where on the site this page is, with its query, after any redirect. */
  path: string;
  /** The subdirectory that Drupal runs in, which its own links start with. Empty at a root. */
  basePath: string;
  /** Where Drupal sends the visitor instead: a path of the site, or another site's URL. The page is then empty. */
  redirect?: string;
  /** Says that Drupal refused a post for its form token, and gives the one that it wants now. */
  outdated?: { token: string };
  /** The path of a batch's next step. */
  refresh?: string;
  /** Plain text. */
  title: string;
  messages: DrupalMessage[];
  content: RenderedArray;
  /** The regions of the module's theme that have blocks, by name. */
  regions: Record<string, RenderedArray>;
  head: {
    /** For `<title>`, with the site's name. */
    title: string;
    /** The attributes of each `<meta>`. */
    meta: Record<string, string>[];
    /** The attributes of each `<link>`: the canonical URL, translations, feeds and the icon. */
    links: Record<string, string>[];
  };
  language: { code: string; direction: 'ltr' | 'rtl' };
  cache: {
    tags: string[];
    contexts: string[];
    /** In seconds; -1 is for ever. */
    maxAge: number;
    /** Whether Drupal's `Cache-Control` lets other visitors be given this page. */
    isPublic: boolean;
  };
  settings: DrupalSettings;
}

/** One of Drupal's Ajax commands. Where Drupal's has HTML in `data`, this has a render array. */
export interface AjaxCommand {
  readonly command: string;
  readonly [key: string]: unknown;
}

/** What an Ajax call gives: commands, or a page if Drupal answered with one, as it does for a 403. */
export interface AjaxReply extends DrupalPageData {
  commands?: AjaxCommand[];
}
