import type { ElementDefinition } from '../contracts/defineElement';
import { button, imageButton, submit } from './buttons';
import { checkbox, checkboxes } from './checkboxes';
import { color } from './color';
import { actions, container, details, fieldgroup, fieldset, form, verticalTabs } from './containers';
import {
  dropbutton,
  htmlTag,
  item,
  label,
  link,
  moreLink,
  operations,
  page,
  statusMessages,
  themedAs,
} from './content';
import { datelist } from './datelist';
import { date, datetime } from './datetime';
import { entityAutocomplete } from './entityAutocomplete';
import { file, managedFile } from './files';
import { machineName } from './machineName';
import { number, range } from './numbers';
import { passwordConfirm } from './passwordConfirm';
import { radio, radios } from './radios';
import { select, weight } from './select';
import { languageConfiguration, languageSelect, textFormat } from './siteElements';
import { table } from './table';
import { tableselect } from './tableselect';
import { email, hidden, password, search, tel, textarea, textfield, url, value } from './text';

export const builtInElements: Readonly<Record<string, ElementDefinition>> = {
  actions,
  button,
  checkbox,
  checkboxes,
  color,
  container,
  date,
  datelist,
  datetime,
  details,
  dropbutton,
  email,
  entity_autocomplete: entityAutocomplete,
  fieldgroup,
  fieldset,
  file,
  form,
  hidden,
  html_tag: htmlTag,
  image_button: imageButton,
  item,
  label,
  language_configuration: languageConfiguration,
  language_select: languageSelect,
  link,
  machine_name: machineName,
  managed_file: managedFile,
  markup: {},
  more_link: moreLink,
  number,
  operations,
  page,
  page_title: themedAs('page_title'),
  pager: themedAs('pager'),
  password,
  password_confirm: passwordConfirm,
  path: textfield,
  radio,
  radios,
  range,
  search,
  select,
  status_messages: statusMessages,
  submit,
  table,
  tableselect,
  tel,
  text_format: textFormat,
  textarea,
  textfield,
  token: hidden,
  url,
  value,
  vertical_tabs: verticalTabs,
  weight,
};
