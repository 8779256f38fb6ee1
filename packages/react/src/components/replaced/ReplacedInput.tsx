import { toList, toText } from '@render-array/core/internal';
import { useRef, type MouseEvent } from 'react';
import type { AdapterProps } from '../../form/Adapter';
import { submits } from '../../form/createPressing';
import { closest } from '../../form/dom';
import type { Scope } from '../../form/Scope';
import type { Attributes } from '../../theme/Attributes';
import type { BoxProps, ButtonProps, FileInputProps, TextField } from '../../theme/controlProps';
import type { Variables } from '../../theme/ThemeOptions';
import { changedTo, controlField, enterInput, withoutLook } from './controlField';

const BUTTON = /^(?:button|image|reset|submit)$/;
const TEXT_LIKE = /^(?:date|datetime-local|email|month|number|password|search|tel|text|time|url|week)$/;

/** The suggestion that all inputs which hold a line of text share. */
export function inputKind({ attributes, element }: Variables): string | undefined {
  return element['#input'] && TEXT_LIKE.test(attributes?.type ?? '') ? 'input__textlike' : undefined;
}

/** Gives a replaced `input` or `textarea` its `field`, or its `button`. */
export function ReplacedInput(props: AdapterProps) {
  const { component: Component, variables, scope } = props;
  const { attributes = {} } = variables;
  if (BUTTON.test(attributes.type ?? '')) return <ReplacedButton {...props} />;
  return <Component field={{ ...controlField(scope, attributes), ...valueOf(scope, attributes) }} {...variables} />;
}

type ValueProps<Field extends { value: unknown; onChange: unknown }> = Pick<Field, 'value' | 'onChange'>;

function valueOf(
  scope: Scope,
  { type, value, checked, defaultValue, defaultChecked }: Attributes,
): ValueProps<TextField> | ValueProps<BoxProps['field']> | ValueProps<FileInputProps['field']> {
  if (type === 'checkbox' || type === 'radio') {
    const onChange = (change: unknown) => {
      if (changedTo(change, 'checked') === true) enterInput(scope, toText(value));
      else if (checked) enterInput(scope, null);
    };
    return { value: !!(checked ?? defaultChecked), onChange };
  }
  if (type === 'file') {
    const onChange = (change: unknown) =>
      enterInput(scope, [...((changedTo(change, 'files') ?? []) as Iterable<File>)]);
    return { value: toList(scope.state.input) as File[], onChange };
  }
  const onChange = (change: unknown) => enterInput(scope, String(changedTo(change, 'value') ?? ''));
  return { value: toText(value ?? defaultValue), onChange };
}

function ReplacedButton({ component: Component, variables, scope }: AdapterProps) {
  const { form, field, state, element } = scope;
  const { attributes } = variables;
  const hasPressed = useRef(false);
  const button: ButtonProps['button'] = {
    attributes: { ...attributes, type: attributes.type as 'submit', className: withoutLook(attributes.className) },
    label: toText(attributes.value),
    pending: !!(state.pending ?? state.busy),
    disabled: !!attributes.disabled,
    variant: toText(element['#button_type']) || /\bbutton--(primary|danger)\b/.exec(attributes.className ?? '')?.[1],
    press() {
      hasPressed.current = true;
      queueMicrotask(() => (hasPressed.current = false));
      if (field) void form?.press(field);
    },
  };
  const content = <Component button={button} {...variables} />;
  if (!form || !field || submits(field)) return content;

  // Whatever the component prints, and whichever attributes it drops, its button is known here and submits nothing.
  function onClick(event: MouseEvent) {
    const tag = closest(event.target, 'button, input');
    if (!tag || event.defaultPrevented || !(element['#on_press'] ?? element['#ajax'])) return;
    event.preventDefault();
    if (!hasPressed.current) void form!.press(field, tag);
  }
  return (
    <span data-ra-fields="" data-ra-trigger={field.path} onClick={onClick}>
      {content}
    </span>
  );
}
