import type { HookProps } from './props';

export type InputProps = HookProps;

/** Theme hook `input`, and so every `input__TYPE`. */
export function Input({ attributes, children }: InputProps) {
  return (
    <>
      <input {...attributes} />
      {children}
    </>
  );
}
