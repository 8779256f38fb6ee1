import { FormHelperText, FormLabel } from '@mui/material';
import type { FieldWrapperProps } from '@render-array/react';

/** `fieldset`, which also stands around radios and checkboxes. */
export function Fieldset(props: FieldWrapperProps) {
  const { attributes, title, titleDisplay, required, errors, prefix, suffix, children } = props;
  return (
    <fieldset {...attributes} className={`${attributes?.className ?? ''} form-item form-wrapper`}>
      <legend>
        <FormLabel
          component="span"
          required={required}
          error={!!errors}
          className={titleDisplay === 'invisible' ? 'visually-hidden' : undefined}
        >
          {title}
        </FormLabel>
      </legend>
      <div className="fieldset-wrapper">
        {prefix && <span className="field-prefix">{prefix}</span>}
        {children}
        {suffix && <span className="field-suffix">{suffix}</span>}
        <Help {...props} />
      </div>
    </fieldset>
  );
}

/** A group's error and description. */
export function Help({ errors, errorAttributes, description, descriptionAttributes }: FieldWrapperProps) {
  return (
    <>
      {errors && (
        <FormHelperText component="div" error id={errorAttributes?.id}>
          {errors}
        </FormHelperText>
      )}
      {description && (
        <FormHelperText component="div" id={descriptionAttributes?.id}>
          {description}
        </FormHelperText>
      )}
    </>
  );
}
