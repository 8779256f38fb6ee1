import { own } from '../array/php';
import type { Options } from '../contracts/Options';
import type { Translate } from '../contracts/RenderContext';

export function createTranslate({ messages }: Options): Translate {
  return (code, english, values = {}) => {
    const message = own(messages, code) ?? english;
    if (typeof message === 'function') return message(values);
    return message.replace(/@(\w+)/g, (placeholder, name: string) => String(own(values, name) ?? placeholder));
  };
}
