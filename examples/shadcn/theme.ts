import { defineTheme, Input } from '@render-array/react';
import { Checkbox, Checkboxes, Radio, Radios, SelectAll } from './boxes';
import { Button, FileInput, Slider, Textarea, TextInput } from './controls';
import { Dialog, ErrorSummary, StatusMessages, WizardProgress } from './feedback';
import { Details, Table, Tabs } from './groups';
import { Select } from './select';

/** Prints controls, groups, tables and messages in the manner of shadcn/ui. Give it to a provider's `extensions`. */
export const shadcnTheme = defineTheme({
  components: {
    input__textlike: TextInput,
    textarea: Textarea,
    select: Select,
    input__checkbox: Checkbox,
    input__radio: Radio,
    checkboxes: Checkboxes,
    radios: Radios,
    input__file: FileInput,
    input__range: Slider,
    // The stars are drawn over a native slider.
    input__range__rating: Input,
    input__submit: Button,

    details: Details,
    vertical_tabs: Tabs,
    table: Table,
    select_all: SelectAll,

    form_error_summary: ErrorSummary,
    status_messages: StatusMessages,
    dialog: Dialog,
    webform_progress: WizardProgress,
  },
});
