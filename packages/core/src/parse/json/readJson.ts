import { printParseErrorCode, visit } from 'jsonc-parser';
import { maxValues } from '../text/checkSize';
import { contentStart } from '../text/contentStart';
import { refuseOtherContent } from '../text/refuseOtherContent';
import { lookalike } from '../text/lookalike';
import { blank, duplicateKeyError, excerpt, limitErrorAt, syntaxError, type Source } from '../text/Source';
import type { Collection, Value } from '../text/Value';

const causes: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Expected text in double quotes, a number, true, false or null',
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon after the key',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected }',
  CloseBracketExpected: 'Expected ]',
  EndOfFileExpected: 'Expected nothing after the array',
  UnexpectedEndOfComment: 'This comment is never closed',
  UnexpectedEndOfString: 'This string is not closed on its line',
  UnexpectedEndOfNumber: 'This number is incomplete',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'Unknown escape. A backslash is written \\\\',
  InvalidCharacter: 'A tab or another control character must be escaped in a string',
};

/** Reads JSON, with comments and trailing commas. */
export function readJson(source: Source): Value {
  const { text, limits } = source;
  const start = contentStart(text);
  refuseOtherContent(source, start);
  const root: Value[] = [];
  const open: Collection[] = [];
  let key = '';
  let elements = 0;
  let values = 0;

  function add(value: Value, offset: number) {
    if (++values > maxValues(limits)) throw limitErrorAt(source, offset, 'elements');
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  }
  function begin(collection: Collection, offset: number) {
    add(collection, offset);
    if (open.push(collection) > limits.depth) throw limitErrorAt(source, offset, 'depth');
    if (++elements > limits.elements) throw limitErrorAt(source, offset, 'elements');
  }

  visit(
    blank(text, start),
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        if ((open.at(-1) as Map<string, Value>).has(name)) throw duplicateKeyError(source, offset, name);
        key = name;
      },
      onLiteralValue(value: Value, offset, length) {
        add(typeof value === 'number' ? exactNumber(value, text.slice(offset, offset + length)) : value, offset);
      },
      onError(code, offset) {
        const rest = text.slice(offset);
        const cause = causes[printParseErrorCode(code)] ?? 'This cannot be read';
        const found = rest ? `at: ${excerpt(rest)}` : 'but the text ends here. Was it cut short?';
        throw syntaxError(source, offset, `Invalid JSON. ${lookalike(rest) ?? `${cause}, ${found}`}`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root[0] ?? null;
}

/** PHP's integers have 64 bits. One that JavaScript would round stays text. */
function exactNumber(value: number, spelling: string): number | string {
  if (!Number.isFinite(value) || (/^-?\d+$/.test(spelling) && !Number.isSafeInteger(value))) return spelling;
  return value || 0;
}
