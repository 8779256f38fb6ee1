import { toText } from '../support/read';
import type { Model } from '../model/Model';
import { readConditions } from './readConditions';

/** While a `webform_same` box is ticked, its destination is hidden and takes the answer of its source. */
export function linkSameAs(model: Model, report: (path: string, message: string) => void): void {
  const { fields } = model;
  for (const box of fields.values()) {
    if (box.type !== 'webform_same') continue;
    const [source, destination] = ['#source', '#destination'].map((name) => fields.get(toText(box.properties[name])));
    if (!source || !destination) {
      report(box.path, 'Its #source and #destination must be the keys of two elements. It copies nothing.');
      continue;
    }
    const states = { invisible: { [`:input[name="${box.key}"]`]: { checked: true } } };
    destination.sameAs = { box, source };
    readConditions(states, destination, model);
  }
}
