import type { JSXElementConstructor } from 'react';
import { Autocomplete } from '../widgets/Autocomplete';
import { Dropbutton } from '../widgets/Dropbutton';
import { ManagedFile } from '../widgets/ManagedFile';
import { PasswordConfirm } from '../widgets/PasswordConfirm';
import { VerticalTabs } from '../widgets/VerticalTabs';
import { AjaxProgress } from './AjaxProgress';
import { Checkboxes, Container } from './Container';
import { DatetimeWrapper } from './DatetimeWrapper';
import { Details } from './Details';
import { ErrorSummary } from './ErrorSummary';
import { Fieldset } from './Fieldset';
import { Form } from './Form';
import { FormElement } from './FormElement';
import { FormElementLabel } from './FormElementLabel';
import { Image } from './Image';
import { Input } from './Input';
import { ItemList } from './ItemList';
import { Link } from './Link';
import { Links } from './Links';
import { OpenLabel } from './OpenLabel';
import { Page } from './Page';
import { Pager } from './Pager';
import { PageTitle } from './PageTitle';
import { Select } from './Select';
import { StatusMessages } from './StatusMessages';
import { Table } from './Table';
import { Textarea } from './Textarea';
import { TextFormatWrapper } from './TextFormatWrapper';
import { Time } from './Time';
import { WrappedLabel } from './WrappedLabel';

export const builtInComponents: Readonly<Record<string, JSXElementConstructor<never>>> = {
  ajax_progress: AjaxProgress,
  autocomplete: Autocomplete,
  checkboxes: Checkboxes,
  container: Container,
  datetime_form: Container,
  datetime_wrapper: DatetimeWrapper,
  details: Details,
  dropbutton_wrapper: Dropbutton,
  fieldset: Fieldset,
  file_managed_file: ManagedFile,
  form: Form,
  form_element: FormElement,
  form_element__wrapped: WrappedLabel,
  form_element_label: FormElementLabel,
  form_element_label__open: OpenLabel,
  form_error_summary: ErrorSummary,
  image: Image,
  input: Input,
  item_list: ItemList,
  lazy_placeholder: () => null,
  link: Link,
  links: Links,
  page: Page,
  page_title: PageTitle,
  pager: Pager,
  password_confirm: PasswordConfirm,
  radios: Container,
  region: Container,
  select: Select,
  status_messages: StatusMessages,
  table: Table,
  text_format_wrapper: TextFormatWrapper,
  textarea: Textarea,
  time: Time,
  vertical_tabs: VerticalTabs,
};

/** The hooks whose built-in components look for the field around them. */
export const WIDGETS = new Set(['autocomplete', 'file_managed_file', 'password_confirm', 'table', 'vertical_tabs']);

/** Every field has several of these. Called in place, they cost it no more fibers than hand-written markup has. */
export const PLAIN = new Set([
  'checkboxes',
  'fieldset',
  'form_element',
  'form_element_label',
  'input',
  'radios',
  'select',
]);
