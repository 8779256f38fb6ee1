import { defineElement, type FieldProperties } from '@render-array/core';
import { useField, type HookProps, type ThemeOptions } from '@render-array/react';
import type { ReactNode } from 'react';

interface Range {
  start: string;
  end: string;
}

declare module '@render-array/core' {
  interface ElementTypes {
    time: FieldProperties<string> & { '#step'?: number };
    timerange: FieldProperties<Range>;
  }
}

const time = defineElement({
  defaults: { '#input': true, '#theme': 'input__time', '#theme_wrappers': ['form_element'] },
  value: (_element, input) => (typeof input === 'string' ? input : undefined),
  validate(element, formState) {
    if (/^(?:([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?)?$/.test(String(element['#value']))) return;
    formState.setError(element, 'Enter a time, such as 09:30.', 'time');
  },
});

const timerange = defineElement({
  defaults: { '#input': true, '#tree': true, '#theme': 'timerange', '#theme_wrappers': ['timerange_wrapper'] },
  value(element, input) {
    const { start, end } = (input ?? element['#default_value'] ?? {}) as Record<string, unknown>;
    return { start: typeof start === 'string' ? start : '', end: typeof end === 'string' ? end : '' };
  },
  process(element) {
    const { start, end } = element['#value'] as Range;
    const part = { '#type': 'time', '#required': element['#required'], '#error_no_message': true };
    element.start = { ...part, '#title': 'From', '#default_value': start };
    element.end = { ...part, '#title': 'To', '#default_value': end };
  },
  validate(element, formState) {
    const { start, end } = element['#value'] as Range;
    if (start && end && end <= start) formState.setError(element, 'The end must be after the start.', 'timerange');
  },
});

function TimeRange({ childrenByKey }: { childrenByKey: Record<string, ReactNode> }) {
  return (
    <div className="container-inline">
      {childrenByKey.start} – {childrenByKey.end}
    </div>
  );
}

function TimeRangeWrapper({ title, children }: HookProps & { title: ReactNode }) {
  const { id, error } = useField();
  return (
    <fieldset id={id} className="form-item" aria-describedby={error && `${id}--error`}>
      <legend>{title}</legend>
      {children}
      {error && (
        <div id={`${id}--error`} className="form-item--error-message">
          {error}
        </div>
      )}
    </fieldset>
  );
}

export const timeElements: ThemeOptions = {
  elements: { time, timerange },
  hooks: { timerange_wrapper: { variables: { title: '' } } },
  components: { timerange: TimeRange, timerange_wrapper: TimeRangeWrapper },
};
