import { defaultLimits, limitError, type Limits } from '../../array/limits';
import { isCollection, type Collection } from './Value';

interface Size {
  depth: number;
  elements: number;
  values: number;
  characters: number;
}

/**
 * Refuses a collection that is past a limit once its aliases or variables are expanded. Each collection is measured
 * once, so a billion laughs cost no more than their text.
 */
export function checkSize(root: Collection, limits: Limits): void {
  const sizes = new Map<Collection, Size>();
  const path: (string | number)[] = [];
  const refuse = (name: keyof Limits) => limitError(name, limits, path.join('.') || undefined);

  function measure(collection: Collection): Size {
    const known = sizes.get(collection);
    if (path.length + (known?.depth ?? 1) > limits.depth) throw refuse('depth');
    if (known) return known;

    const size = { depth: 1, elements: 1, values: 0, characters: 0 };
    for (const [key, value] of collection.entries()) {
      path.push(key);
      size.values++;
      if (typeof key === 'string') size.characters += key.length;
      if (typeof value === 'string') size.characters += value.length;
      if (isCollection(value)) add(size, measure(value));
      if (size.elements > limits.elements || size.values > maxValues(limits)) throw refuse('elements');
      if (size.characters > limits.sourceSize) throw refuse('sourceSize');
      path.pop();
    }
    sizes.set(collection, size);
    return size;
  }
  measure(root);
}

/** One list of millions of numbers is a single element, so values need a bound too. It rises with `elements`. */
export function maxValues(limits: Limits): number {
  return 8 * Math.max(limits.elements, defaultLimits.elements);
}

function add(size: Size, child: Size): void {
  size.depth = Math.max(size.depth, child.depth + 1);
  size.elements += child.elements;
  size.values += child.values;
  size.characters += child.characters;
}
