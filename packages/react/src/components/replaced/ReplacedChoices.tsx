import type { ElementNode, TreeNode } from '@render-array/core';
import { currentInput, FORM_TOPIC, getFieldState, toText, type Field } from '@render-array/core/internal';
import type { AdapterProps } from '../../form/Adapter';
import { idOf } from '../../form/dom';
import type { Scope } from '../../form/Scope';
import { useTopic } from '../../form/useFieldState';
import type { CheckboxesProps, Choice, RadiosProps } from '../../theme/controlProps';
import { changedTo, controlField, enterInputs, wrapperProps } from './controlField';

interface Box extends Pick<Choice, 'value' | 'checked' | 'disabled'> {
  node: ElementNode;
  field: Field;
  name: string;
}

/** Gives replaced `radios` their `field`. */
export function ReplacedRadios({ component: Component, variables, scope }: AdapterProps) {
  const boxes = useBoxes(scope);
  const field: RadiosProps['field'] = {
    ...controlField(scope, variables.attributes),
    options: choicesOf(scope, boxes),
    value: boxes.find(({ checked }) => checked)?.value ?? null,
    onChange(change) {
      const box = boxes.find(({ value }) => value === changedTo(change, 'value'));
      if (boxes[0] && !box?.disabled) enterInputs(scope, [[boxes[0].name, box?.value ?? null]]);
    },
  };
  return <Component field={field} {...variables} />;
}

/** Gives replaced `checkboxes` their `field`. */
export function ReplacedCheckboxes({ component: Component, variables, scope }: AdapterProps) {
  const boxes = useBoxes(scope);
  const tick = (chosen: Box[], isTicked: (value: string) => boolean) =>
    enterInputs(
      scope,
      chosen.filter(({ disabled }) => !disabled).map(({ name, value }) => [name, isTicked(value) ? value : null]),
    );
  const field: CheckboxesProps['field'] = {
    ...controlField(scope, variables.attributes),
    options: choicesOf(scope, boxes),
    value: boxes.filter(({ checked }) => checked).map(({ value }) => value),
    onChange: (values) => tick(boxes, (value) => values.includes(value)),
    toggle: (value, checked) =>
      tick(
        boxes.filter((box) => box.value === value),
        () => checked,
      ),
  };
  return <Component field={field} {...variables} />;
}

/** The boxes of a group that can be seen, as they stand. */
function useBoxes({ form, children }: Scope): Box[] {
  const store = form?.store;
  const read = (): Box[] =>
    elementsIn(children).flatMap((node) => {
      const field = store?.form.fields.get(node.key);
      if (!store || !field?.control || !/^(?:checkbox|radio)$/.test(field.definition?.control ?? '')) return [];
      const { hidden, disabled = !!field.element['#attributes'].disabled } = getFieldState(store, field);
      const value = toText(field.element['#return_value']);
      const checked = currentInput(store, field.control) === value;
      return hidden ? [] : { node, field, name: field.control.name, value, checked, disabled };
    });
  useTopic(store, FORM_TOPIC, () => JSON.stringify(read().map((box) => [box.value, box.checked, box.disabled])));
  return read();
}

function choicesOf(scope: Scope, boxes: Box[]): Choice[] {
  return boxes.map(({ node, field, value, checked, disabled }) => {
    const { title, description } = wrapperProps(scope, node.wrappers);
    const [id, name] = [idOf(scope.form!.store, field), toText(field.element['#name'])];
    return { value, label: title, description, id, name, checked, disabled };
  });
}

function elementsIn(nodes: readonly TreeNode[]): ElementNode[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || (node.kind !== 'tag' && node.kind !== 'element')) return [];
    return node.kind === 'tag' ? elementsIn(node.children) : [node, ...elementsIn(node.children)];
  });
}
