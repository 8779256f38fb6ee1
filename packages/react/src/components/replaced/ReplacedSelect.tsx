import { toList, toText, type SelectOption } from '@render-array/core/internal';
import type { AdapterProps } from '../../form/Adapter';
import type { SelectField } from '../../theme/controlProps';
import { changedTo, controlField, enterInput } from './controlField';

/** Gives a replaced `select` its `field`. */
export function ReplacedSelect({ component: Component, variables, scope }: AdapterProps) {
  const { attributes } = variables;
  const groups = groupsOf(variables.options as SelectOption[]);
  const options = groups.flatMap((group) => group.options);
  const emptyValues = [toText(scope.element['#empty_value']), '_none'];
  const emptyOption = attributes.multiple ? undefined : options.find(({ value }) => emptyValues.includes(value));
  const shown = toList(attributes.value ?? attributes.defaultValue).map(toText);

  function onChange(change: unknown): void {
    const native = (change as { target?: Partial<HTMLSelectElement> } | null)?.target?.selectedOptions;
    const wanted = new Set(
      native ? [...native].map(({ value }) => value) : toList(changedTo(change, 'value')).map(toText),
    );
    const chosen = options.filter(({ value }) => wanted.has(value)).map(({ value }) => value);
    enterInput(scope, attributes.multiple ? [...new Set(chosen)] : (chosen[0] ?? emptyOption?.value ?? null));
  }
  // A native select that is told of no option shows, and posts, its first.
  const isKnown = options.some(({ value }) => value === shown[0]);
  const one = isKnown ? shown[0]! : scope.state.input === undefined ? toText(scope.field?.control?.initial) : '';
  const common = { ...controlField(scope, attributes), options, groups, emptyOption, onChange };
  const field: SelectField = attributes.multiple
    ? { ...common, multiple: true, value: shown.filter((value) => options.some((option) => option.value === value)) }
    : { ...common, multiple: false, value: one };
  return <Component field={field} {...variables} />;
}

function groupsOf(given: SelectOption[]): SelectField['groups'] {
  const groups: SelectField['groups'] = [];
  for (const { value, label, options } of given) {
    if (options)
      groups.push({ label, options: options.map((one) => ({ value: one.value, label: one.label, group: label })) });
    else {
      if (groups.length === 0 || groups.at(-1)!.label !== undefined) groups.push({ label: undefined, options: [] });
      groups.at(-1)!.options.push({ value, label, group: undefined });
    }
  }
  return groups;
}
