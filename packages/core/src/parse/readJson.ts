import { printParseErrorCode, visit } from 'jsonc-parser';
import { duplicateKeyError, limitErrorAt, syntaxError, type Source } from './Source';
import type { Collection, Value } from './Value';

/** Reads JSON, with comments and trailing commas. */
export function readJson(source: Source): Value {
  const root: Value[] = [];
  const open: Collection[] = [];
  let key = '';

  function add(value: Value) {
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  }
  function begin(collection: Collection, offset: number) {
    add(collection);
    if (open.push(collection) > source.limits.depth) throw limitErrorAt(source, offset, 'depth');
  }

  visit(
    source.text,
    {
      onObjectBegin: (offset) => begin(new Map(), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        if ((open.at(-1) as Map<string, Value>).has(name)) throw duplicateKeyError(source, offset, name);
        key = name;
      },
      onLiteralValue: add,
      onError(code, offset) {
        throw syntaxError(source, offset, printParseErrorCode(code));
      },
    },
    { allowTrailingComma: true },
  );
  return root[0] ?? null;
}
