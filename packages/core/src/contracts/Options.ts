import type { DrupalElement } from '../array/DrupalElement';
import type { Limits } from '../array/limits';
import type { Allowed } from '../markup/MarkupContext';
import type { ElementDefinition } from './defineElement';
import type { HookDefinition } from './defineHook';
import type { FormDriver } from './FormDriver';
import type { Message } from './Messages';
import type { RenderCache } from './RenderCache';
import type { StateTrigger } from './States';

/** A function that an array may name. Its arguments depend on the property that names it. */
export type Callback = (...args: never[]) => unknown;

/** One result of an autocomplete source. */
export interface Suggestion {
  /** What the field holds once this is chosen. For an entity: `Label (id)`. */
  value: string;
  label?: string;
}

/** Stores a file, and resolves to its id. */
export type Upload = (
  file: File,
  context: { element: DrupalElement; signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<string | number>;

/** What an application tells the library. `<RenderArrayProvider>` takes the same as props. */
export interface Options {
  /** Element types by `#type`. */
  elements?: Record<string, ElementDefinition>;
  /** Chooses one element's definition, whatever its `#type`. With `undefined`, the type decides. */
  definitionOf?: (element: Readonly<Record<string, unknown>>) => ElementDefinition | undefined;
  /** Functions that an array may refer to by name. */
  callbacks?: Record<string, Callback>;
  /** Triggers for `#states` besides Drupal's own, by name. */
  triggers?: Readonly<Record<string, StateTrigger>>;
  /** Theme hooks by name. One that has `prepare` replaces a built-in hook. */
  hooks?: Record<string, HookDefinition>;
  /** Core reads only the keys, to know which hooks are implemented. */
  components?: Record<string, unknown>;
  /** Bundles of these same options. Later ones win, and the options beside them win over all. */
  extensions?: readonly Options[];
  /** What lies beneath all other options. The main entries set it; with `/engine`, you choose what it holds. */
  builtIns?: Options;
  /** Replacements for built-in strings, by code. */
  messages?: Record<string, Message>;
  /** For month names. Default: `en`. */
  locale?: string;
  /** The zone in which a date with an offset is shown. Default: `UTC`. */
  timeZone?: string;
  /** The site's languages: names by code. */
  languages?: Record<string, string>;
  /** The site's text formats: names by id. The first is the default. */
  textFormats?: Record<string, string>;
  /** The label of an entity that a default value gives by id alone. */
  entityLabel?: (id: string, element: DrupalElement) => string | undefined;
  /** The source for every autocomplete field that has none of its own. */
  autocomplete?: (
    query: string,
    context: { element: DrupalElement; signal: AbortSignal },
  ) => Promise<readonly Suggestion[]> | readonly Suggestion[];
  /** Stores the files of `managed_file` elements. */
  upload?: Upload;
  /** Turns a Drupal path or URI (`/node/1`, `entity:node/1`, `public://a.png`) into the application's URL. */
  resolveUrl?: (uri: string) => string | undefined;
  /** Renders a Twig template to HTML. The Twig extension supplies it. Calls with one `batch` share a budget. */
  renderTemplate?: (template: string, context: Record<string, unknown>, batch?: object) => string;
  /** Where elements with `#cache.keys` are kept. Without it, nothing is cached. */
  cache?: RenderCache;
  /** This request's value for each cache context, such as `{ user: '7' }`. */
  cacheContexts?: Record<string, string>;
  /** What this application trusts its arrays with. */
  allow?: Allowed;
  limits?: Partial<Limits>;
  /** What forms do on submit and on `#ajax`. The built-in one is `localDriver`. */
  driver?: FormDriver;
}
