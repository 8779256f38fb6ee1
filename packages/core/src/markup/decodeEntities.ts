import { decodeNamedCharacterReference } from 'decode-named-character-reference';
import { own } from '../array/php';

const REFERENCE = /&(?:#(\d+)|#x([\da-f]+)|([a-z][a-z\d]{1,31}));/gi;
const COMMON: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', nbsp: '\xa0', quot: '"' };
/** HTML reads the numbers from 128 to 159 as Windows-1252. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes the references that end in a semicolon. Drupal escapes every other ampersand. */
export function decodeEntities(text: string): string {
  return text.replace(REFERENCE, (reference, decimal?: string, hex?: string, name?: string) => {
    if (name) return own(COMMON, name) ?? (decodeName(name) || reference);
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return WINDOWS_1252[code - 128] ?? (isCharacter ? String.fromCodePoint(code) : '\ufffd');
  });
}

/** The table of names is 13 kB gzip, so in a browser this library asks the browser's own. Trusted Types forbid that. */
function decodeName(name: string): string | false {
  try {
    return decodeNamedCharacterReference(name);
  } catch {
    return false;
  }
}
