import type { WebformSettings } from '../source/WebformSettings';
import type { WebformLimits } from '../support/limits';

/** Labels by stored value, in groups or not. A list is keyed from 0. */
export type OptionSet = Readonly<Record<string, unknown>> | readonly string[];

/** An element whose options are not in the source. */
export interface OptionsRequest {
  key: string;
  type: string;
  /** The name of a predefined set, such as `country_names`. Entity and term elements have none. */
  set?: string;
  /** The element's `#`-properties, such as `#target_type` and `#vocabulary`. */
  properties: Readonly<Record<string, unknown>>;
}

/** The visitor, for `#access_create_roles`, `#access_create_users` and `#access_create_permissions`. */
export interface WebformUser {
  id?: string | number;
  roles?: readonly string[];
  permissions?: readonly string[];
}

/** What Drupal takes from its site and the request. `<Webform>` and the client's `submit` take the same. */
export interface WebformOptions {
  /** Settings laid over those of the source. The REST bodies have none of their own. */
  settings?: WebformSettings;
  /** A config translation, or only its `elements`: parsed, or as YAML text. */
  translation?: string | object;
  /** Predefined option sets by name, besides the small ones that are built in. */
  optionSets?: Readonly<Record<string, OptionSet>>;
  /** Gives the options of entity and term elements, and any set that `optionSets` lacks. */
  resolveOptions?: (request: OptionsRequest) => OptionSet | undefined | Promise<OptionSet | undefined>;
  /** Plain text for tokens, by name without the brackets: `{ 'site:name': 'Example' }`. */
  tokens?: Readonly<Record<string, string>> | ((name: string) => string | undefined);
  /** Who is signed in. Anonymous by default. */
  user?: WebformUser;
  /** The page's query, for `#prepopulate` and `[current-page:query:NAME]`. */
  query?: string | URLSearchParams;
  /** The page that shows the form, for `[current-page:url]` and `[current-page:title]`. In a browser, its own. */
  page?: { url: string; title: string };
  /** Answers to start from, shaped as submitted data. */
  defaultValues?: Readonly<Record<string, unknown>>;
  /** The site's time zone, for dates with a time and for limits such as `today`. A client asks Drupal for it. Otherwise it is `UTC`. */
  timeZone?: string;
  /** Replaces default bounds on the form and its answers. */
  limits?: Partial<WebformLimits>;
  /** Decides the order of options and questions that the form randomizes. Without it they keep their written order. */
  seed?: string | number;
}
