import type { Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

export interface TextareaProps extends HookProps {
  wrapperAttributes?: Attributes;
}

/** Theme hook `textarea`. */
export function Textarea({ attributes, wrapperAttributes }: TextareaProps) {
  return (
    <div {...wrapperAttributes}>
      <textarea {...attributes} />
    </div>
  );
}
