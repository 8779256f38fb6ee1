/** A webform's settings under Drupal's names. Add those of another module by declaration merging. */
export interface WebformSettings extends Partial<Record<OtherSetting, unknown>> {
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
}

/** The rest of Webform's settings. They are named so that a misspelt one is an error. */
type OtherSetting =
  | 'ajax'
  | `ajax_${'effect' | 'progress_type' | 'scroll_top' | 'speed'}`
  | 'autofill'
  | `autofill_${'excluded_elements' | 'message'}`
  | `confirmation_${'attributes' | 'back_attributes' | 'exclude_query' | 'exclude_token' | 'update'}`
  | `draft_${'auto_save' | 'button_label' | 'loaded_message' | 'multiple' | 'pending_multiple_message'}`
  | 'draft_pending_single_message'
  | `entity_${'limit_total' | 'limit_total_interval' | 'limit_user' | 'limit_user_interval'}`
  | `form_${'access_denied' | 'access_denied_attributes' | 'access_denied_message' | 'access_denied_title'}`
  | `form_${'action' | 'attributes' | 'autofocus' | 'confidential' | 'confidential_message'}`
  | `form_${'convert_anonymous' | 'details_toggle' | 'disable_back' | 'disable_inline_errors'}`
  | `form_${'disable_remote_addr' | 'exception_message' | 'file_limit' | 'method' | 'novalidate'}`
  | `form_${'prepopulate_source_entity' | 'prepopulate_source_entity_required'}`
  | `form_${'prepopulate_source_entity_type' | 'previous_submissions' | 'submit_back' | 'submit_once'}`
  | `form_${'title' | 'unsaved'}`
  | `limit_${'total' | 'total_interval' | 'total_message' | 'total_unique' | 'user' | 'user_interval'}`
  | `limit_${'user_message' | 'user_unique'}`
  | 'page'
  | `page_${'confirm_path' | 'submit_path' | 'theme_name'}`
  | `preview_${'attributes' | 'next_button_label' | 'prev_button_label'}`
  | `previous_${'submission_message' | 'submissions_message'}`
  | 'purge'
  | 'purge_days'
  | 'reset_button_label'
  | `results_${'customize' | 'disabled' | 'disabled_ignore'}`
  | 'serial_disabled'
  | 'share'
  | `share_${'node' | 'page_body_attributes' | 'theme_name' | 'title'}`
  | `submission_${'access_denied' | 'access_denied_attributes' | 'access_denied_message'}`
  | `submission_${'access_denied_title' | 'exception_message' | 'exclude_empty' | 'exclude_empty_checkbox'}`
  | `submission_${'excluded_elements' | 'label' | 'locked_message' | 'log' | 'user_columns' | 'user_duplicate'}`
  | `submission_${'views' | 'views_replace'}`
  | 'submit_button_label'
  | `token_${'delete' | 'update' | 'view'}`
  | `wizard_${'auto_forward' | 'auto_forward_hide_next_button' | 'keyboard' | 'preview_link' | 'toggle'}`
  | `wizard_${'toggle_hide_label' | 'toggle_show_label' | 'track'}`;
