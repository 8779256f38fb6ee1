import { defineTheme, Input, withOwnLabel, type ThemeOptions } from '@render-array/react';
import { Checkbox, Choices, Radio } from './controls/boxes';
import { Button } from './controls/Button';
import { FileInput } from './controls/FileInput';
import { Select } from './controls/Select';
import { Slider } from './controls/Slider';
import { TextField, Textarea } from './controls/TextField';
import { ErrorSummary, PageError, StatusMessages, WebformMessage, WebformStatus } from './feedback/alerts';
import { Dialog } from './feedback/Dialog';
import { AjaxProgress, PageLoading, WizardProgress } from './feedback/progress';
import { Accordion } from './groups/Accordion';
import { Fieldset } from './groups/Fieldset';
import { Form } from './groups/Form';
import { SelectAll, Table } from './groups/Table';
import { Tabs } from './groups/Tabs';

/** Prints controls, groups, tables and messages with MUI. Give it to a provider's `extensions`. */
export const muiTheme: ThemeOptions = defineTheme({
  components: {
    input__textlike: withOwnLabel(TextField),
    textarea: withOwnLabel(Textarea),
    select: withOwnLabel(Select),
    input__checkbox: Checkbox,
    input__radio: Radio,
    checkboxes: Choices,
    radios: Choices,
    input__file: FileInput,
    input__range: Slider,
    // The stars are drawn over a native slider.
    input__range__rating: Input,
    input__submit: Button,

    form: Form,
    fieldset: Fieldset,
    details: Accordion,
    vertical_tabs: Tabs,
    table: Table,
    select_all: SelectAll,

    form_error_summary: ErrorSummary,
    status_messages: StatusMessages,
    ajax_progress: AjaxProgress,
    dialog: Dialog,
    page_error: PageError,
    page_loading: PageLoading,
    webform_message: WebformMessage,
    webform_progress: WizardProgress,
    webform_status: WebformStatus,
  },
});
