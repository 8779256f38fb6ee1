import type { Source } from '../text/Source';
import type { Value } from '../text/Value';
import { readProgram } from './interpreter/readProgram';
import { listSkips, report } from './interpreter/report';
import { Scope } from './interpreter/Scope';
import { parsePhp } from './syntax/parsePhp';
import { PhpArray } from './values/PhpValue';
import { toValue } from './values/toValue';
import type { Skip } from '../text/Skip';

/**
 * Works out the array that a piece of PHP builds, from its syntax tree. No PHP is run. With `skips`, what only a site
 * knows is added to that list. Without it, the text is refused unless it spells its array out.
 */
export function readPhp(source: Source, skips?: Skip[]): Value {
  const { statements, shift } = parsePhp(source);
  const scope = new Scope(source, shift, !skips);
  const array = readProgram(scope, statements);
  if (!(array instanceof PhpArray)) return null;
  const value = toValue(array, source.limits, (what, outcome) => report(scope, what, outcome));
  for (const skip of listSkips(scope)) skips?.push(skip);
  return value;
}
