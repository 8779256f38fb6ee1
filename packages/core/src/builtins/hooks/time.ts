import { toText } from '../../array/php';
import type { HookDefinition } from '../../contracts/defineHook';
import type { Options } from '../../contracts/Options';

const time: HookDefinition = {
  display: 'inline',
  prepare(element, context) {
    const attributes = context.attributes(element['#attributes']);
    const seconds = toText(element['#timestamp']);
    if (/^-?\d{1,11}$/.test(seconds)) {
      attributes.dateTime ??= new Date(Number(seconds) * 1000).toISOString().replace('.000Z', '+00:00');
    }
    const text = context.text(element['#text'], '#text');
    return { attributes, text: text ?? attributes.dateTime };
  },
};

export const timeHook: Options = { hooks: { time } };
