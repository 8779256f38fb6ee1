import { autocomplete, input, managedFile, passwordConfirm, select, textarea } from './controlHooks';
import { choices, datetimeForm, datetimeWrapper, formElement, formElementLabel, textFormatWrapper } from './fieldHooks';
import { container, details, fieldset, form, verticalTabs } from './groupHooks';
import { itemList } from './itemList';
import { dropbuttonWrapper, link, links } from './linkHooks';
import { image, page, pageTitle, region, statusMessages, time } from './pageHooks';
import { pager } from './pager';
import { table } from './table';
import type { BuiltInHook } from './variables';

// Hooks render their variables, and rendering looks hooks up, so the table is made on first use.
let hooks: Map<string, BuiltInHook> | undefined;
const all = () =>
  (hooks ??= new Map(
    Object.entries({
      autocomplete,
      checkboxes: choices,
      container,
      datetime_form: datetimeForm,
      datetime_wrapper: datetimeWrapper,
      details,
      dropbutton_wrapper: dropbuttonWrapper,
      fieldset,
      file_managed_file: managedFile,
      form,
      form_element: formElement,
      form_element_label: formElementLabel,
      image,
      input,
      item_list: itemList,
      link,
      links,
      page,
      page_title: pageTitle,
      pager,
      password_confirm: passwordConfirm,
      radios: choices,
      region,
      select,
      status_messages: statusMessages,
      table,
      text_format_wrapper: textFormatWrapper,
      textarea,
      time,
      vertical_tabs: verticalTabs,
    }),
  ));

export const builtInHooks = {
  get: (name: string) => all().get(name),
  has: (name: string) => all().has(name),
  names: () => [...all().keys()],
};
