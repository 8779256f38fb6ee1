import { type PhpMap, own } from '../array/php';
import type { ElementDefinition } from '../contracts/defineElement';
import type { HookDefinition } from '../contracts/defineHook';
import type { Options } from '../contracts/Options';
import { mergeOptions, layersOf } from './mergeOptions';

export function findDefinition(element: Readonly<PhpMap>, options: Options): ElementDefinition | undefined {
  return options.definitionOf?.(element) ?? typeDefinition(element['#type'], options);
}

function typeDefinition(type: unknown, { elements, builtIns }: Options): ElementDefinition | undefined {
  return typeof type === 'string' ? (own(elements, type) ?? own(builtIns?.elements, type)) : undefined;
}

/** A type's definition, to extend it: `defineElement({ ...elementDefinition('textfield'), validate })`. */
export function elementDefinition(type: string, options: Options = {}): ElementDefinition | undefined {
  return typeDefinition(type, mergeOptions(layersOf(options)));
}

/** A list of variables does not replace a built-in hook, whose component could not do without its own. */
export function hookDefinition(name: string, { hooks, builtIns }: Options): HookDefinition | undefined {
  const given = own(hooks, name);
  return given?.prepare ? given : (own(builtIns?.hooks, name) ?? given);
}
