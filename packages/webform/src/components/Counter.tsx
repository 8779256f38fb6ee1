import { useField, useRenderContext } from '@render-array/react';
import { count } from '../support/count';
import { toText } from '../support/read';

interface CounterProps {
  /** The keys of the field that is counted. */
  field: string[];
  unit: string;
  minimum?: number;
  maximum?: number;
  /** The form's own wording, with `%d` for the number. */
  wording?: string;
}

/** Theme hook `webform_counter`. */
export function Counter({ field, unit, maximum, wording }: CounterProps) {
  const { t } = useRenderContext();
  const used = count(toText(useField(field).value), unit);
  const [units, label] = unit === 'word' ? ['words', 'Words'] : ['characters', 'Characters'];
  const number = maximum ? maximum - used : used;
  const text =
    number < 0
      ? t(`webform_${units}_over`, `${label} too many: @count`, { count: -number })
      : wording?.replace('%d', String(number)) ||
        (maximum
          ? t(`webform_${units}_left`, `${label} left: @count`, { count: number })
          : t(`webform_${units}_used`, `${label}: @count`, { count: number }));
  return <div className={number < 0 ? 'webform-counter webform-counter--over' : 'webform-counter'}>{text}</div>;
}
