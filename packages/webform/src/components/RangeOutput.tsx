import { useField, type HookProps } from '@render-array/react';

/** Theme hook `webform_range_output`: a slider's value beside it. The slider itself tells a screen reader. */
export function RangeOutput({ children }: HookProps) {
  return (
    <span className="webform-range">
      {children}
      <span className="webform-range__output" aria-hidden>
        {useField<string>().value}
      </span>
    </span>
  );
}
