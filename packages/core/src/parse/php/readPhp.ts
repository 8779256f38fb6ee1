import { syntaxError, type Source } from '../Source';
import type { Value } from '../Value';
import { assign, unset } from './assign';
import { evaluate } from './evaluate';
import { findStatements } from './findStatements';
import { isVariable, type Node } from './Node';
import { parsePhp } from './parsePhp';
import { PhpArray, type PhpValue } from './PhpValue';
import { needsRunning, type Scope } from './Scope';
import { toValue } from './toValue';

/** Reads the array that a piece of PHP spells out. Nothing is run: there are no branches, loops or real calls. */
export function readPhp(source: Source): Value {
  const { statements, shift } = parsePhp(source);
  const scope: Scope = {
    source,
    shift,
    variables: new PhpArray(),
    used: new Set(),
    constants: new Map(),
    namespace: '',
    imports: new Map(),
    spent: 0,
  };
  return toValue(readStatements(scope, findStatements(scope, statements)), source.limits);
}

function readStatements(scope: Scope, statements: Node[]): PhpValue {
  for (const statement of statements) {
    if (statement.kind === 'return') return statement.expr ? evaluate(scope, statement.expr) : resultVariable(scope);
    if (statement.kind === 'unset') statement.variables.forEach((target) => unset(scope, target));
    else if (statement.kind === 'expressionstatement') {
      const { expression } = statement;
      if (expression.kind === 'assign') assign(scope, expression);
      else if (expression.kind === 'array' && statement === statements.at(-1)) return evaluate(scope, expression);
      else if (!isFormStateCall(expression)) throw needsRunning(scope, expression);
    } else if (statement.kind !== 'noop') throw needsRunning(scope, statement);
  }
  return resultVariable(scope);
}

/** A statement such as `$form_state->disableCache();` leaves the array as it is. */
function isFormStateCall(node: Node): boolean {
  return node.kind === 'call' && node.what.kind === 'propertylookup' && isVariable(node.what.what, 'form_state');
}

/** Without a `return`, the result is the array that the others went into. */
function resultVariable({ source, variables, used }: Scope): PhpValue {
  const arrays = [...variables.entries].filter(([, value]) => value instanceof PhpArray);
  const unused = arrays.filter(([name]) => !used.has(name));
  const usual = (entries: typeof arrays) => entries.find(([name]) => name === 'form' || name === 'build');
  const result = usual(unused) ?? usual(arrays) ?? (unused.length > 1 ? undefined : (unused[0] ?? arrays.at(-1)));
  if (result) return result[1];

  const names = unused.slice(0, 5).map(([name]) => `$${name}`);
  const cause = names.length ? `It is not clear which of ${names.join(', ')} is meant.` : 'This PHP makes no array.';
  throw syntaxError(source, source.text.trimEnd().length, `${cause} End it with a line such as: return $form;`);
}
