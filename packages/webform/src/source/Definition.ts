import type { Properties } from '../support/read';
import type { WebformSettings } from './WebformSettings';

/** Something in a webform that could not be used as it is, and how to put that right. */
export interface WebformDiagnostic {
  /** The element's keys from the root, joined by dots. Empty when it concerns the whole form. */
  path: string;
  message: string;
}

/**
 * A config export, bare elements, the body of `/fields` or `/elements`, or a JSON:API resource: parsed, or as YAML or
 * JSON text.
 */
export type WebformSource = string | object;

/** The key under which a client adds `SiteFacts` to the body of `/fields`. */
export const SITE_FACTS = '#webform_site';

/** What a client has learned of a form and its visitor, beyond `/fields`. */
export interface SiteFacts {
  /** Why Drupal shows no form now. `closed` is also one that is not open yet, or is at its limit. */
  refusal?: 'closed' | 'forbidden';
  timeZone?: string;
  /** Drupal's page would go on with a draft or an earlier submission of this visitor's. */
  resumes?: boolean;
  /** What the developer should put right. */
  problems?: string[];
}

/** What every kind of source comes down to. */
export interface Definition {
  id: string;
  title: string;
  /** `open`, `closed` or `scheduled`, with the times of a scheduled one. */
  status: { state: string; open: string; close: string };
  elements: Properties;
  settings: WebformSettings;
  /** Whether it is a body of Webform REST. Those have no settings. */
  isFromRest: boolean;
  site: SiteFacts;
  diagnostics: WebformDiagnostic[];
}
