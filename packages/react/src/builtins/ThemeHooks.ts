import type { DrupalElement } from '@render-array/core';
import type { ReactNode } from 'react';
import type { AjaxProgressProps } from '../components/AjaxProgress';
import type { DatetimeWrapperProps } from '../components/DatetimeWrapper';
import type { ReplacedDetailsProps } from '../components/Details';
import type { ErrorSummaryProps } from '../components/ErrorSummary';
import type { FormElementProps } from '../components/FormElement';
import type { FormElementLabelProps } from '../components/FormElementLabel';
import type { ItemListProps } from '../components/ItemList';
import type { LinkProps } from '../components/Link';
import type { LinksProps } from '../components/Links';
import type { PageProps } from '../components/Page';
import type { PagerProps } from '../components/Pager';
import type { PageTitleProps } from '../components/PageTitle';
import type { ReplacedSelectProps } from '../components/Select';
import type { StatusMessagesProps } from '../components/StatusMessages';
import type { TableProps } from '../components/Table';
import type { TextareaProps } from '../components/Textarea';
import type { TimeProps } from '../components/Time';
import type { Attributes } from '../theme/Attributes';
import type {
  TextInputProps,
  BoxProps,
  FileInputProps,
  ButtonProps,
  CheckboxesProps,
  RadiosProps,
} from '../theme/controlProps';
import type { HookProps, FieldWrapperProps } from '../theme/props';
import type { AutocompleteProps } from '../widgets/Autocomplete';
import type { DropbuttonProps } from '../widgets/Dropbutton';
import type { ManagedFileProps } from '../widgets/ManagedFile';
import type { ReplacedTabsProps } from '../widgets/VerticalTabs';

/** A replacement of `input` itself. A button gets `button`, and any other input gets `field`. */
export interface AnyInputProps extends HookProps {
  field?: TextInputProps['field'] | BoxProps['field'] | FileInputProps['field'];
  button?: ButtonProps['button'];
}

type TextType = 'color' | 'date' | 'email' | 'number' | 'password' | 'range' | 'search' | 'tel' | 'textfield' | 'url';

/** Each kind of input, by its suggestion and by its `#type`. */
type Inputs = Record<
  TextType | `input__${TextType | 'hidden' | 'textlike' | 'time'}` | 'entity_autocomplete' | 'hidden' | 'machine_name',
  TextInputProps
> &
  Record<'checkbox' | 'input__checkbox' | 'input__radio' | 'radio', BoxProps> &
  Record<'button' | 'image_button' | 'input__image_button' | 'input__submit' | 'submit', ButtonProps> &
  Record<'file' | 'input__file', FileInputProps>;

/**
 * The props of each theme hook. A suggestion that is not listed has those of the hook that it starts with. Add your own
 * hooks and types by declaration merging.
 */
export interface ThemeHooks extends Inputs {
  ajax_progress: AjaxProgressProps;
  autocomplete: AutocompleteProps;
  checkboxes: CheckboxesProps;
  container: HookProps;
  datetime_form: HookProps;
  datetime_wrapper: DatetimeWrapperProps;
  details: ReplacedDetailsProps;
  dropbutton_wrapper: DropbuttonProps;
  fieldset: FieldWrapperProps;
  file_managed_file: ManagedFileProps;
  form: HookProps;
  form_element: FormElementProps;
  form_element_label: FormElementLabelProps;
  form_error_summary: ErrorSummaryProps;
  image: HookProps;
  input: AnyInputProps;
  item_list: ItemListProps;
  lazy_placeholder: HookProps;
  link: LinkProps;
  links: LinksProps;
  page: PageProps;
  page_title: PageTitleProps;
  pager: PagerProps;
  password_confirm: HookProps;
  radios: RadiosProps;
  region: HookProps & { region: string };
  select: ReplacedSelectProps;
  status_messages: StatusMessagesProps;
  table: TableProps;
  text_format_wrapper: FieldWrapperProps;
  textarea: TextareaProps & TextInputProps;
  time: TimeProps;
  unknown_element: HookProps;
  vertical_tabs: ReplacedTabsProps;
}

type WithoutLastPart<Name extends string> = Name extends `${infer First}__${infer Rest}`
  ? Rest extends `${string}__${string}`
    ? `${First}__${WithoutLastPart<Rest>}`
    : First
  : never;

/** The longest of `Known` that a name is, or is a suggestion of. */
export type BaseOf<Name extends string, Known = keyof ThemeHooks> = Name extends Known
  ? Name
  : Name extends `${string}__${string}`
    ? BaseOf<WithoutLastPart<Name>, Known>
    : never;

/** What the engine gives every component, whatever its hook. */
export interface GivenProps {
  attributes: Attributes;
  children?: ReactNode;
  element: DrupalElement;
}

/** The props that a component gets for a hook or a suggestion, as in `ThemeProps<'input__email'>`. */
export type ThemeProps<Name extends keyof ThemeHooks | `${keyof ThemeHooks}__${string}`> = PropsOf<Name>;

export type PropsOf<Name extends string> = ThemeHooks[BaseOf<Name> & keyof ThemeHooks] & GivenProps;
