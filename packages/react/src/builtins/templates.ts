import { AjaxProgress } from '../components/AjaxProgress';
import { Checkboxes, Container } from '../components/Container';
import { DatetimeWrapper } from '../components/DatetimeWrapper';
import { Details } from '../components/Details';
import { ErrorSummary } from '../components/ErrorSummary';
import { Fieldset } from '../components/Fieldset';
import { Form } from '../components/Form';
import { Image } from '../components/Image';
import { Input } from '../components/Input';
import { ItemList } from '../components/ItemList';
import { Link } from '../components/Link';
import { Links } from '../components/Links';
import { Page } from '../components/Page';
import { Pager } from '../components/Pager';
import { PageTitle } from '../components/PageTitle';
import { ReplacedCheckboxes, ReplacedRadios } from '../components/replaced/ReplacedChoices';
import { ReplacedDetails } from '../components/replaced/ReplacedDetails';
import { inputKind, ReplacedInput } from '../components/replaced/ReplacedInput';
import { ReplacedSelect } from '../components/replaced/ReplacedSelect';
import { ReplacedTabs } from '../components/replaced/ReplacedTabs';
import { Select } from '../components/Select';
import { StatusMessages } from '../components/StatusMessages';
import { Table } from '../components/Table';
import { Textarea } from '../components/Textarea';
import { TextFormatWrapper } from '../components/TextFormatWrapper';
import { Time } from '../components/Time';
import type { ThemeOptions } from '../theme/ThemeOptions';
import { Autocomplete } from '../widgets/Autocomplete';
import { Dropbutton } from '../widgets/Dropbutton';
import { ManagedFile } from '../widgets/ManagedFile';
import { PasswordConfirm } from '../widgets/PasswordConfirm';
import { VerticalTabs } from '../widgets/VerticalTabs';

// A template is the React half of a built-in: the components of its hooks.

export { formElementTemplate } from './formElementTemplate';
export const ajaxProgressTemplate: ThemeOptions = { components: { ajax_progress: AjaxProgress } };
export const autocompleteTemplate: ThemeOptions = { components: { autocomplete: Autocomplete } };
export const choicesTemplate: ThemeOptions = {
  components: { checkboxes: Checkboxes, radios: Container },
  traits: {
    checkboxes: { isPlain: true, adapter: ReplacedCheckboxes },
    radios: { isPlain: true, adapter: ReplacedRadios },
  },
};
export const containerTemplate: ThemeOptions = {
  components: { container: Container },
  traits: { container: { isPlain: true, isOneTag: true } },
};
export const datetimeTemplate: ThemeOptions = {
  components: { datetime_form: Container, datetime_wrapper: DatetimeWrapper },
};
export const detailsTemplate: ThemeOptions = {
  components: { details: Details },
  traits: { details: { isOneTag: true, adapter: ReplacedDetails } },
};
export const dropbuttonTemplate: ThemeOptions = { components: { dropbutton_wrapper: Dropbutton } };
export const fieldsetTemplate: ThemeOptions = {
  components: { fieldset: Fieldset },
  traits: { fieldset: { isPlain: true, isOneTag: true } },
};
export const formTemplate: ThemeOptions = { components: { form: Form, form_error_summary: ErrorSummary } };
export const imageTemplate: ThemeOptions = { components: { image: Image } };
export const inputTemplate: ThemeOptions = {
  components: { input: Input },
  traits: { input: { isPlain: true, isOneTag: true, kindOf: inputKind, adapter: ReplacedInput } },
};
export const itemListTemplate: ThemeOptions = { components: { item_list: ItemList } };
export const linkTemplate: ThemeOptions = { components: { link: Link }, traits: { link: { isOneTag: true } } };
export const linksTemplate: ThemeOptions = { components: { links: Links } };
export const managedFileTemplate: ThemeOptions = { components: { file_managed_file: ManagedFile } };
export const pageTemplate: ThemeOptions = { components: { page: Page, region: Container } };
export const pageTitleTemplate: ThemeOptions = { components: { page_title: PageTitle } };
export const pagerTemplate: ThemeOptions = { components: { pager: Pager } };
export const passwordConfirmTemplate: ThemeOptions = { components: { password_confirm: PasswordConfirm } };
export const selectTemplate: ThemeOptions = {
  components: { select: Select },
  traits: { select: { isPlain: true, isOneTag: true, adapter: ReplacedSelect } },
};
export const statusMessagesTemplate: ThemeOptions = { components: { status_messages: StatusMessages } };
export const tableTemplate: ThemeOptions = { components: { table: Table }, traits: { table: { isOneTag: true } } };
export const textFormatTemplate: ThemeOptions = {
  components: { text_format_wrapper: TextFormatWrapper },
  traits: { text_format_wrapper: { isOneTag: true } },
};
export const textareaTemplate: ThemeOptions = {
  components: { textarea: Textarea },
  traits: { textarea: { adapter: ReplacedInput } },
};
export const timeTemplate: ThemeOptions = { components: { time: Time } };
export const verticalTabsTemplate: ThemeOptions = {
  components: { vertical_tabs: VerticalTabs },
  traits: { vertical_tabs: { adapter: ReplacedTabs } },
};
