import type { Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

/** Theme hook `textarea`. */
export function Textarea({ attributes, wrapperAttributes }: HookProps & { wrapperAttributes?: Attributes }) {
  return (
    <div {...wrapperAttributes}>
      <textarea {...attributes} />
    </div>
  );
}
