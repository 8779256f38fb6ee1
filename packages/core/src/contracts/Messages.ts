/** The values of a message's `@placeholders`. */
export type MessageValues = Readonly<Record<string, string | number>>;

export type Message = string | ((values: MessageValues) => string);

/** Replacements for built-in strings, by code. With `satisfies`, it refuses a code that no package has. */
export type Messages = { readonly [Code in MessageCode]?: Message };

/** Messages that may have codes of the application's own, but none that is one slip away from a built-in code. */
export type CheckedMessages<Codes extends string> = {
  readonly [Code in Codes]?: IsSlip<Code> extends true ? never : Message;
};

type MessageCode = MessageCodes[keyof MessageCodes];

/** A letter that is missing, added, wrong or swapped leaves two words the same once a letter is taken from each. */
type IsSlip<Code extends string> = Code extends MessageCode | Short<Code>
  ? false
  : [Extract<Code | Shortened<Code>, MessageCode | Shortened<MessageCode>>] extends [never]
    ? false
    : true;

type Shortened<Word, Before extends string = '', Found = never> = Word extends `${infer Letter}${infer After}`
  ? Shortened<After, `${Before}${Letter}`, Found | `${Before}${After}`>
  : Found;

/** Short words are a letter apart by chance. */
type Short<Word> = Word extends `${string}${string}${string}${string}${string}${infer Rest}`
  ? Rest extends ''
    ? Word
    : never
  : Word;

/** The codes of each package. Add a key with your own by declaration merging. */
export interface MessageCodes {
  core:
    | 'ajax_failed'
    | 'ajax_progress'
    | 'am'
    | 'ampm_part'
    | 'bad_input'
    | 'choice'
    | 'color'
    | 'date'
    | 'date_incomplete'
    | 'date_max'
    | 'date_min'
    | 'date_part'
    | 'date_step'
    | 'date_years'
    | 'datetime'
    | 'day_part'
    | 'dropbutton_more'
    | 'email'
    | 'entity'
    | 'file_cancel'
    | 'file_count'
    | 'file_extension'
    | 'file_failed'
    | 'file_full'
    | 'file_remove'
    | 'file_remove_named'
    | 'file_remove_selected'
    | 'file_retry'
    | 'file_size'
    | 'file_unnamed'
    | 'file_upload'
    | 'file_uploading'
    | 'heading_error'
    | 'heading_status'
    | 'heading_warning'
    | 'hour_part'
    | 'language_alterable'
    | 'language_author'
    | 'language_default'
    | 'language_interface'
    | 'language_none'
    | 'language_site_default'
    | 'language_unspecified'
    | 'machine_name'
    | 'machine_name_description'
    | 'machine_name_exists'
    | 'machine_name_title'
    | 'maxlength'
    | 'minlength'
    | 'minute_part'
    | 'month_part'
    | 'more_link'
    | 'number'
    | 'number_max'
    | 'number_min'
    | 'number_step'
    | 'pager_current'
    | 'pager_first'
    | 'pager_first_title'
    | 'pager_go'
    | 'pager_heading'
    | 'pager_last'
    | 'pager_last_title'
    | 'pager_next'
    | 'pager_next_title'
    | 'pager_previous'
    | 'pager_previous_title'
    | 'password'
    | 'password_confirm'
    | 'password_match'
    | 'password_mismatch'
    | 'password_no_match'
    | 'pattern'
    | 'pattern_timeout'
    | 'pm'
    | 'required'
    | 'second_part'
    | 'select_all'
    | 'select_optional'
    | 'select_required'
    | 'select_row'
    | 'submit_failed'
    | 'suggestions'
    | 'suggestions_count'
    | 'suggestions_failed'
    | 'summary_many'
    | 'summary_one'
    | 'text_format'
    | 'time_part'
    | 'title_required'
    | 'untitled'
    | 'url'
    | 'vertical_tabs'
    | 'year_part';
}
