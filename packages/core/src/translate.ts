import { own } from './array/php';
import type { MessageValues, Options } from './Options';

/** Gives the application's wording for `code`, else `english`, with its `@placeholders` filled. The result is text. */
export type Translate = (code: string, english: string, values?: MessageValues) => string;

export function createTranslate({ messages }: Options): Translate {
  return (code, english, values = {}) => {
    const message = own(messages, code) ?? english;
    if (typeof message === 'function') return message(values);
    return message.replace(/@(\w+)/g, (placeholder, name: string) => String(own(values, name) ?? placeholder));
  };
}
