import type { FieldWrapperProps } from '../theme/props';
import { renderDescription } from './FormElement';

/** Theme hook `text_format_wrapper`. */
export function TextFormatWrapper(props: FieldWrapperProps) {
  return (
    <div {...props.attributes}>
      {props.children}
      {renderDescription(props)}
    </div>
  );
}
