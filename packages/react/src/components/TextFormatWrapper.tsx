import { renderDescription } from './FormElement';
import type { FieldWrapperProps } from './props';

/** Theme hook `text_format_wrapper`. */
export function TextFormatWrapper(props: FieldWrapperProps) {
  return (
    <div {...props.attributes}>
      {props.children}
      {renderDescription(props)}
    </div>
  );
}
