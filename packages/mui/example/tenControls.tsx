import * as Mui from '@mui/material';
import { defineTheme, withOwnLabel, type ControlField, type TextInputProps } from '@render-array/react';

type Field = Omit<ControlField<unknown>, 'value' | 'onChange'>;

/** What every MUI `TextField` needs of a field. */
function labelled({ id, name, label, errors, description, required, disabled, invalid }: Field) {
  const helperText = errors ?? description;
  return { id, name, label, helperText, required, disabled, error: invalid, fullWidth: true, sx: { my: 1 } };
}

function Text({ field, attributes }: TextInputProps) {
  return (
    <Mui.TextField
      {...labelled(field)}
      value={field.value}
      onChange={field.onChange}
      multiline={!!attributes.rows}
      slotProps={{ htmlInput: { ...field.inputAttributes, 'aria-describedby': `${field.id}-helper-text` } }}
    />
  );
}

/** Text, email, password, number and date inputs, text areas, selects, checkboxes, radios and buttons. */
export const tenControls = defineTheme({
  components: {
    input__textlike: withOwnLabel(Text),
    textarea: withOwnLabel(Text),
    select: withOwnLabel(({ field }) => (
      <Mui.TextField
        {...labelled(field)}
        select
        value={field.value}
        onChange={field.onChange}
        slotProps={{ select: { multiple: field.multiple } }}
      >
        {field.options.map(({ value, label }) => (
          <Mui.MenuItem key={value} value={value}>
            {label}
          </Mui.MenuItem>
        ))}
      </Mui.TextField>
    )),
    input__checkbox: ({ field }) => (
      <Mui.Checkbox checked={field.value} onChange={field.onChange} disabled={field.disabled} id={field.id} />
    ),
    input__radio: ({ field }) => (
      <Mui.Radio checked={field.value} onChange={field.onChange} disabled={field.disabled} id={field.id} />
    ),
    input__submit: ({ button }) => (
      <Mui.Button {...button.attributes} loading={button.pending}>
        {button.label}
      </Mui.Button>
    ),
  },
});
