import { decodeEntities } from './decodeEntities';
import { SVG_CASED } from './propertyNames';

const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;

/** Reads `a="b" c`. An attribute without a value is `true`, and the first of a name wins, as in a browser. */
export function parseAttributes(text: string): Record<string, string | true> {
  const attributes: Record<string, string | true> = {};
  for (const [, given, double, single, bare] of text.matchAll(ATTRIBUTE)) {
    const name = SVG_CASED.test(given!) ? given! : given!.toLowerCase();
    const value = double ?? single ?? bare;
    if (name in attributes) continue;
    attributes[name] = value === undefined ? true : decodeEntities(value);
  }
  return attributes;
}
