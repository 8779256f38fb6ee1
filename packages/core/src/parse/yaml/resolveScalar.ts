import { SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { excerpt, syntaxError, type Source } from '../text/Source';
import type { Scalar } from '../text/Value';

/** Properties that are quantities. Anywhere else a number may be shown or compared with a key, so its spelling counts. */
const QUANTITY = /^(?:#(?:weight|min|max|step|size|rows|cols|delta|m(?:in|ax)length|width|height)|max-age)$/;
const NUMBER = /^(?:[-+]?(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+)$/i;

/** The value of a scalar under `key`. As in Drupal, `yes`, `no`, `on` and `off` are text. */
export function resolveScalar(source: Source, event: ScalarEvent, spelling: string, key: unknown): Scalar {
  const tag = checkTag(source, event, ['!', '!!str', '!!int', '!!float', '!!bool', '!!null', '!!timestamp']);
  if (tag ? tag === '!' || tag === '!!str' : event.style !== SCALAR_STYLE.PLAIN) return spelling;
  if (/^(?:null|~|)$/i.test(spelling)) return null;
  if (/^(?:true|false)$/i.test(spelling)) return spelling.toLowerCase() === 'true';
  if (!NUMBER.test(spelling)) return spelling;

  const number = Number(spelling.replaceAll('_', '')) || 0;
  const isQuantity = tag !== undefined || (typeof key === 'string' && QUANTITY.test(key));
  return Number.isFinite(number) && (isQuantity || String(number) === spelling) ? number : spelling;
}

/** The tag of a node, if it has one. It must be among those `allowed`. */
export function checkTag(source: Source, node: { tagStart: number; tagEnd: number }, allowed: string[]) {
  if (node.tagStart < 0) return undefined;
  const tag = source.text.slice(node.tagStart, node.tagEnd);
  if (allowed.includes(tag)) return tag;
  const fix = 'Write the value itself, or put quotes around text that starts with !.';
  throw syntaxError(source, node.tagStart, `The YAML tag ${excerpt(tag)} cannot be read. ${fix}`);
}
