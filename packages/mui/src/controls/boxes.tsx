import { Checkbox as MuiCheckbox, Radio as MuiRadio } from '@mui/material';
import { Input, type BoxProps, type HookProps } from '@render-array/react';
import { createContext, useContext } from 'react';
import { UNSTYLED } from '../shared/unstyled';

/** Whether the options are drawn as buttons or pictures. Webform's stylesheet makes those of native boxes. */
const PicturedContext = createContext(false);

// The stylesheet leaves room for a native box before its label, and MUI's is larger.
const HANGING = {
  p: 0.5,
  '.form-item:has(> label.option) &': { marginInline: 'calc(-1.625em - 6px) 0', marginBlock: -0.5 },
};

/** `radios` and `checkboxes`. */
export function Choices({ attributes, element, children }: HookProps) {
  return (
    <PicturedContext.Provider value={/buttons|images|scale/.test(String(element?.['#options_display']))}>
      <div {...attributes} className={`${attributes?.className ?? ''} form-checkboxes`}>
        {children}
      </div>
    </PicturedContext.Provider>
  );
}

/** `input__checkbox`. */
export function Checkbox(props: BoxProps) {
  return useContext(PicturedContext) ? <Input {...props} /> : <MuiCheckbox {...boxProps(props)} />;
}

/** `input__radio`. */
export function Radio(props: BoxProps) {
  return useContext(PicturedContext) ? <Input {...props} /> : <MuiRadio {...boxProps(props)} />;
}

function boxProps({ attributes, field }: BoxProps) {
  return {
    checked: field.value,
    onChange: field.onChange,
    value: attributes.value,
    disabled: field.disabled,
    sx: { ...HANGING, ...(field.invalid && { color: 'error.main' }) },
    slotProps: { input: { ...field.inputAttributes, ...UNSTYLED } },
  };
}
