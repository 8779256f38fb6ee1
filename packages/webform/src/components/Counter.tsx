import { useField, useRenderContext } from '@render-array/react';
import { count } from '../support/count';
import { toText } from '../support/read';

export interface WebformCounterProps {
  /** The keys of the field that is counted. */
  field: string[];
  unit: string;
  minimum?: number;
  maximum?: number;
  /** The form's own wording, with `%d` for the number. */
  wording?: string;
}

/** Theme hook `webform_counter`. */
export function Counter({ field, unit, maximum, wording }: WebformCounterProps) {
  const { t } = useRenderContext();
  const used = count(toText(useField(field).value), unit);
  const number = maximum ? maximum - used : used;
  const values = { count: Math.abs(number) };
  const texts =
    unit === 'word'
      ? {
          used: t('webform_words_used', 'Words: @count', values),
          left: t('webform_words_left', 'Words left: @count', values),
          over: t('webform_words_over', 'Words too many: @count', values),
        }
      : {
          used: t('webform_characters_used', 'Characters: @count', values),
          left: t('webform_characters_left', 'Characters left: @count', values),
          over: t('webform_characters_over', 'Characters too many: @count', values),
        };
  const text = number < 0 ? texts.over : wording?.replace('%d', String(number)) || texts[maximum ? 'left' : 'used'];
  return <div className={number < 0 ? 'webform-counter webform-counter--over' : 'webform-counter'}>{text}</div>;
}
