import type { PageNode } from '../model/PageNode';
import type { Data } from '../model/read';
import type { Shown } from '../model/Shown';
import type { Visit } from '../visit/Visit';
import type { Match } from './createMirror';

/** One Ajax call, while its reply is carried out. */
export interface Call {
  readonly visit: Visit;
  readonly shown: Shown;
  /** Drupal's settings for what set it off: its `url`, `wrapper`, `method` and so on. */
  readonly settings: Data;
  /** The form that it came from. */
  readonly form: PageNode | undefined;
  select(selector: unknown): Match[];
  /** Says that the tree has changed. */
  changed(): void;
  /** Where it ends, if not on this page. */
  redirect?: string;
}
