import type { ButtonProps, TextInputProps, ThemeOptions } from '@render-array/react';

function TextInput({ field }: TextInputProps) {
  const style = { border: '2px solid rebeccapurple', borderRadius: 20, padding: '8px 14px' };
  return <input {...field.inputAttributes} style={style} value={field.value} onChange={field.onChange} />;
}

function Submit({ attributes, button }: ButtonProps) {
  const style = { background: 'rebeccapurple', color: 'white', border: 0, borderRadius: 20, padding: '10px 20px' };
  return (
    <button {...attributes} style={style}>
      {button.label} →
    </button>
  );
}

export const theme: ThemeOptions = {
  components: { input__textlike: TextInput, input__submit: Submit },
};
