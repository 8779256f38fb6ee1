import type { InputCallback } from '@render-array/core/engine';
import { descendants, hasClass, isForm, isNode, nameOf, type PageNode } from '../model/PageNode';
import { toData, toText, type Data } from '../model/read';
import { storedName } from './controlProperties';

/** Stands in for those of Webform's scripts that decide what a visitor can send. */
export function addWebformBehaviours(array: Data, node: PageNode): void {
  if (isForm(node) && hasClass(node, 'webform-submission-form')) array['#states_clear'] = true;
  // Nothing presses a computed element's Update button as the visitor types, so they get to see it.
  if (hasClass(node, 'js-webform-computed-submit')) {
    const attributes = toData(array['#attributes']);
    array['#attributes'] = {
      ...attributes,
      class: toText(attributes.class)
        .replace(/\bjs-hide\b/, '')
        .trim(),
    };
  }
  const onInput = allOrNone(node) ?? sliderWithNumber(node);
  if (onInput) array['#on_input'] = onInput;
}

/** "All of the above" ticks the other boxes and follows them. "None of the above" excludes them. */
function allOrNone(node: PageNode): InputCallback | undefined {
  const marks = { ...node.attributes, ...toData(node.properties['#wrapper_attributes']) };
  const [all, none] = [marks['data-options-all'], marks['data-options-none']];
  if (all === undefined && none === undefined) return undefined;
  const boxes = descendants(node.children)
    .filter((box) => nameOf(box) && box.attributes.type === 'checkbox')
    .map((box) => ({ name: nameOf(box), value: toText(box.attributes.value) }));
  const plain = boxes.filter(({ value }) => value !== all && value !== none);

  return ({ name, input }, getInput) => {
    const edited = boxes.find((box) => box.name === name);
    if (!edited || getInput(name) !== input) return undefined;
    const isOn = input === edited.value;
    function isTicked(box: (typeof boxes)[number]): boolean {
      if (box.value === none) return edited === box ? isOn : !isOn && getInput(box.name) === none;
      if (box.value === all) return plain.every(isTicked);
      if (edited?.value === all) return isOn;
      return !(isOn && edited?.value === none) && getInput(box.name) === box.value;
    }
    return Object.fromEntries(boxes.map((box) => [box.name, isTicked(box) ? box.value : null]));
  };
}

/** A slider may have a number beside it, and each follows the other. */
function sliderWithNumber(node: PageNode): InputCallback | undefined {
  const range = node.children.filter(isNode).find(({ attributes }) => attributes.type === 'range');
  if (!range) return undefined;
  const number = descendants(Object.values(node.slots).flat()).find(({ attributes }) => attributes.type === 'number');
  if (!number) return undefined;
  const [slider, shown] = [storedName(range), storedName(number)];
  return ({ name, input }) => (name === slider ? { [shown]: input } : input === '' ? undefined : { [slider]: input });
}
