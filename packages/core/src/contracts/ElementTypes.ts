import type { FormElement } from '../array/DrupalElement';
import type { FormState } from './FormState';
import type { PressCallback } from './LiveCallbacks';
import type { Options } from './Options';
import type { AjaxSettings, AttributeMap, Callable, Flag, Markup } from './RenderElement';

type Scalar = string | number;
type Choices = Readonly<Record<string, unknown>> | readonly unknown[];
type Handlers = readonly Callable<(form: FormElement, formState: FormState) => unknown>[];

interface Titled {
  '#title'?: Markup;
  '#title_display'?: 'before' | 'after' | 'invisible' | 'attribute';
  '#description'?: Markup;
  '#description_display'?: 'before' | 'after' | 'invisible';
  '#required'?: Flag;
  '#field_prefix'?: Markup;
  '#field_suffix'?: Markup;
}

/** The properties of any field whose value is a `Value`. */
export interface FieldProperties<Value = unknown> extends Titled {
  '#default_value'?: Value | null;
  '#value'?: Value;
  '#name'?: string;
  '#ajax'?: AjaxSettings;
  '#allow_focus'?: Flag;
  '#error_no_message'?: Flag;
  '#has_garbage_value'?: Flag;
  '#label_attributes'?: AttributeMap;
  '#required_error'?: string;
  '#value_callback'?: Callable<(element: FormElement, input: unknown, formState: FormState) => unknown>;
  '#wrapped_label'?: Flag;
}

interface Text<Value = Scalar> extends FieldProperties<Value> {
  '#size'?: number;
  '#maxlength'?: number | null;
  '#placeholder'?: string;
  '#pattern'?: string;
  '#pattern_error'?: string;
  '#autocomplete_route_name'?: string;
  '#autocomplete_route_parameters'?: Choices;
  '#autocomplete_callback'?: Callable<NonNullable<Options['autocomplete']>>;
}

interface Textarea<Value = Scalar> extends Text<Value> {
  '#rows'?: number;
  '#cols'?: number;
  '#resizable'?: 'none' | 'vertical' | 'horizontal' | 'both' | false;
}

interface Numeric extends FieldProperties<Scalar> {
  '#min'?: Scalar;
  '#max'?: Scalar;
  '#step'?: Scalar;
  '#size'?: number;
  '#placeholder'?: string;
}

interface Select extends FieldProperties<Scalar | Choices> {
  '#options'?: Choices;
  '#multiple'?: Flag;
  '#size'?: number;
  '#empty_option'?: string;
  '#empty_value'?: Scalar;
  '#sort_options'?: Flag;
  '#sort_start'?: number;
}

interface Box extends FieldProperties<Scalar | boolean> {
  '#return_value'?: Scalar;
}

interface Button {
  '#value'?: string;
  '#name'?: string;
  '#button_type'?: string;
  '#submit_button'?: boolean;
  '#on_press'?: Callable<PressCallback>;
  '#ajax'?: AjaxSettings;
  '#limit_validation_errors'?: readonly (readonly Scalar[])[] | false;
  '#validate'?: Handlers;
  '#submit'?: Handlers;
}

interface Dates extends FieldProperties<string | Date> {
  '#date_year_range'?: string;
  '#date_increment'?: number;
  '#date_timezone'?: string;
}

interface Files extends FieldProperties<readonly Scalar[]> {
  '#multiple'?: Flag;
  '#size'?: number;
  '#accept'?: string;
  '#cardinality'?: number;
  '#upload_validators'?: Choices;
  '#upload_location'?: string;
}

interface Link {
  '#title'?: Markup;
  '#url': string;
  '#options'?: { query?: Choices; fragment?: string; attributes?: AttributeMap };
}

interface Links {
  '#links': Choices;
  '#dropbutton_type'?: string;
  '#subtype'?: string;
}

interface Table extends FieldProperties {
  '#header'?: Choices;
  '#footer'?: Choices;
  '#caption'?: Markup;
  '#colgroups'?: Choices;
  '#empty'?: Markup;
  '#sticky'?: Flag;
  '#responsive'?: Flag;
  '#multiple'?: Flag;
  '#js_select'?: Flag;
}

/** The properties of each `#type`. Add a type of your own by declaration merging. */
export interface ElementTypes {
  actions: unknown;
  button: Button;
  checkbox: Box;
  checkboxes: FieldProperties<Choices> & { '#options': Choices };
  color: FieldProperties<string>;
  container: { '#optional'?: Flag };
  date: Numeric;
  datelist: Dates & { '#date_part_order'?: readonly string[]; '#date_text_parts'?: readonly string[] };
  datetime: Dates & { '#date_date_element'?: string; '#date_time_element'?: string };
  details: Titled & { '#open'?: Flag; '#optional'?: Flag; '#summary_attributes'?: AttributeMap };
  dropbutton: Links;
  email: Text;
  entity_autocomplete: Text<unknown> & {
    '#target_type'?: string;
    '#selection_settings'?: Choices;
    '#tags'?: Flag;
    '#autocreate'?: unknown;
  };
  fieldgroup: Titled;
  fieldset: Titled;
  file: Files;
  form: {
    '#form_id'?: string;
    '#action'?: string;
    '#method'?: 'get' | 'post';
    '#title'?: Markup;
    '#validate'?: Handlers;
    '#submit'?: Handlers;
  };
  hidden: FieldProperties<Scalar>;
  html_tag: { '#tag': string; '#value'?: Markup };
  image_button: Button & { '#src': string; '#title'?: string };
  item: Titled;
  label: Titled & { '#for'?: string };
  language_configuration: FieldProperties<Choices>;
  language_select: Select & { '#languages'?: number };
  link: Link;
  machine_name: Text & { '#machine_name'?: Choices };
  managed_file: Files & { '#files'?: Readonly<Record<string, { name: string }>> };
  markup: unknown;
  more_link: Link;
  number: Numeric;
  operations: Links;
  page: { '#title'?: Markup };
  page_title: { '#title'?: Markup };
  pager: {
    '#total_pages': number;
    '#current_page'?: number;
    '#quantity'?: number;
    '#element'?: number;
    '#url'?: string;
    '#parameters'?: Choices;
    '#tags'?: Choices;
  };
  password: Text;
  password_confirm: Text;
  path: Text;
  radio: Box;
  radios: FieldProperties<Scalar | boolean> & { '#options': Choices };
  range: Numeric;
  search: Text;
  select: Select;
  status_messages: { '#message_list'?: Choices; '#status_headings'?: Choices };
  submit: Button;
  table: Table & { '#rows'?: Choices; '#tableselect'?: Flag };
  tableselect: Table & { '#options': Choices };
  tel: Text;
  text_format: Textarea<string | { value: string; format?: string }> & {
    '#format'?: string;
    '#allowed_formats'?: readonly string[];
    '#base_type'?: 'textarea' | 'textfield';
  };
  textarea: Textarea;
  textfield: Text;
  token: FieldProperties<Scalar>;
  url: Text;
  value: FieldProperties;
  vertical_tabs: Titled & { '#default_tab'?: string };
  weight: FieldProperties<Scalar> & { '#delta'?: number };
}
