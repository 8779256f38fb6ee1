import type { Properties } from '../support/read';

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

/** A webform's settings under Drupal's names. Those that are not listed are accepted and have no effect. */
export interface WebformSettings {
  /** 0 for no preview, 1 for an optional one, 2 for a required one. */
  preview?: number;
  preview_label?: string;
  preview_title?: string;
  preview_message?: string;
  preview_exclude_empty?: boolean;
  preview_exclude_empty_checkbox?: boolean;
  preview_excluded_elements?: Record<string, string>;
  wizard_progress_bar?: boolean;
  wizard_progress_pages?: boolean;
  wizard_progress_percentage?: boolean;
  wizard_progress_link?: boolean;
  wizard_progress_states?: boolean;
  /** With `section`, `fieldset` or `details`, a page shows its title. */
  wizard_page_type?: string;
  wizard_page_title_tag?: string;
  wizard_start_label?: string;
  wizard_confirmation?: boolean;
  wizard_confirmation_label?: string;
  wizard_prev_button_label?: string;
  wizard_next_button_label?: string;
  /** `none`, `authenticated` or `all`. */
  draft?: string;
  draft_saved_message?: string;
  /** `page`, `inline`, `message`, `modal`, `url`, `url_message` or `none`. */
  confirmation_type?: string;
  confirmation_title?: string;
  confirmation_message?: string;
  confirmation_url?: string;
  confirmation_back?: boolean;
  confirmation_back_label?: string;
  form_prepopulate?: boolean;
  form_disable_autocomplete?: boolean;
  form_required?: boolean;
  form_reset?: boolean;
  form_open_message?: string;
  form_close_message?: string;
  [name: string]: unknown;
}

/** What every kind of source comes down to. */
export interface Definition {
  id: string;
  title: string;
  /** `open`, `closed` or `scheduled`, with the times of a scheduled one. */
  status: { state: string; open: string; close: string };
  elements: Properties;
  settings: WebformSettings;
  diagnostics: WebformDiagnostic[];
}
