import type { HookProps } from '../theme/props';

export type InputProps = HookProps;

/** Theme hook `input`, and so every `input__TYPE`. */
export function Input({ attributes, children }: InputProps) {
  if (!children) return <input {...attributes} />;
  return (
    <>
      <input {...attributes} />
      {children}
    </>
  );
}
