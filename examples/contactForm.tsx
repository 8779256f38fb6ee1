import { localDriver, type Submitted } from '@render-array/core/engine';
import { buttonType, emailType, formType, textareaType, textfieldType } from '@render-array/core/builtins';
import { formElementTemplate, formTemplate, inputTemplate, textareaTemplate } from '@render-array/react/builtins';
import { RenderArray, RenderArrayProvider, type ThemeOptions } from '@render-array/react/engine';

const builtIns: ThemeOptions = {
  driver: localDriver,
  extensions: [
    formType,
    textfieldType,
    emailType,
    textareaType,
    buttonType,
    formTemplate,
    formElementTemplate,
    inputTemplate,
    textareaTemplate,
  ],
};

const array = {
  name: { '#type': 'textfield', '#title': 'Name', '#required': true },
  email: { '#type': 'email', '#title': 'Email', '#required': true },
  message: { '#type': 'textarea', '#title': 'Message' },
  send: { '#type': 'submit', '#value': 'Send' },
};

/** A form that ships only the types and the components that it uses. */
export function ContactForm({ onSubmit }: { onSubmit: (submitted: Submitted) => void }) {
  return (
    <RenderArrayProvider builtIns={builtIns}>
      <RenderArray array={array} onSubmit={onSubmit} />
    </RenderArrayProvider>
  );
}
