import fc from 'fast-check';

const pick = (list) => fc.constantFrom(...list.split(' '));
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((list) => list.join(''));
const several = (item, separator, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 }).map((list) => list.join(separator));

const integer = pick('0 1 2 3 7 10 -1 -4 255 PHP_INT_MAX 9007199254740993');
const small = pick('0 1 2 3 -1 -2');
const float = pick('0.0 1.0 0.1 2.5 -1.5 0.00001 1e14 1e15 123456789.123456789 12345678901234.5');
const string = fc.constantFrom(
  ...[
    "''",
    "'0'",
    "'1'",
    "'01'",
    "'1.0'",
    "'1e1'",
    "' 2'",
    "'2 '",
    "'3 kg'",
    "'-0'",
    "'a'",
    "'b'",
    "'A b'",
    "'a,b,c'",
    "'é'",
  ],
  ...['"$n-{$list[0]}"', '" x\\n"'],
);
const scalar = fc.oneof(integer, small, float, string, string, pick('TRUE FALSE NULL $n $s'));
const key = pick("0 1 5 -3 'a' 'b' '1' '07' TRUE 1.9");

/** Expressions of every kind that is read. Brackets are left out at random, so that precedence is tried too. */
function expressions(leaf) {
  return fc.letrec((tie) => {
    const [any, number, text, array] = ['any', 'number', 'text', 'array'].map(tie);
    const options = { maxDepth: 3, depthIdentifier: 'expression' };
    return {
      any: fc.oneof(
        options,
        leaf,
        number,
        text,
        array,
        join('(', any, ' ', pick('== != === !== < <= > >= <=> && || ?? ?: and or xor'), ' ', any, ')'),
        join(
          '(',
          scalar,
          ' ',
          pick('== < && || ?? . + * - % & | <<'),
          ' ',
          scalar,
          ' ',
          pick('&& || ?? . + - * / ?:'),
          ' ',
          scalar,
          ')',
        ),
        join('(', any, ' ? ', any, ' : ', any, ')'),
        join(pick('! (bool) (array)'), any),
        join('(', pick('$list $map $s $n'), '[', key, '] ?? ', any, ')'),
        join(pick('isset empty'), '(', pick('$list $map'), '[', key, '])'),
        join('match (', any, ') { 0, 1 => ', any, ", 'a' => 2, default => ", any, ' }'),
        join(pick('is_array is_string is_int is_float is_numeric is_null is_scalar is_bool boolval'), '(', any, ')'),
        join(pick('in_array array_search'), '(', scalar, ', ', array, pick(') ,TRUE)')),
        join(pick('array_key_first array_key_last count array_is_list'), '(', array, ')'),
        join('array_key_exists(', key, ', ', array, ')'),
        join(pick('str_contains str_starts_with str_ends_with strpos'), '(', text, ', ', text, ')'),
      ),
      number: fc.oneof(
        options,
        fc.oneof(integer, float, pick('$n')),
        join('(', number, ' ', pick('+ - * / % & | ^'), ' ', number, ')'),
        join('(', number, ' ', pick('** << >>'), ' ', small, ')'),
        join(pick('(int) (float) - +'), ' ', leaf),
        join(pick('abs floor ceil round'), '(', number, ')'),
        join(pick('min max intdiv'), '(', number, ', ', number, ')'),
        join(pick('strlen mb_strlen intval floatval'), '(', text, ')'),
        join('array_sum([', several(number, ', '), '])'),
      ),
      text: fc.oneof(
        options,
        string,
        join('(', text, ' . ', fc.oneof(leaf, number), ')'),
        join(
          pick('strtoupper strtolower ucfirst lcfirst ucwords trim ltrim rtrim strval htmlspecialchars'),
          '(',
          text,
          ')',
        ),
        join('substr(', text, ', ', small, fc.oneof(fc.constant(''), join(', ', small)), ')'),
        join('str_replace(', pick("'a' '' ['a','b']"), ', ', text, ', ', text, ')'),
        join('str_pad(', text, ', 5, ', text, ')'),
        join('strtr(', text, ", ['a' => ", leaf, ", 'ab' => 'a', 1 => 2])"),
        join('str_repeat(', text, ', ', small, ')'),
        join("sprintf('%s|%03d|%4s%%|%1$s', ", leaf, ', ', number, ', ', text, ')'),
        join('implode(', text, ', [', several(leaf, ', '), '])'),
      ),
      array: fc.oneof(
        options,
        pick('$list $map []'),
        join('[', several(fc.oneof(any, join(key, ' => ', any), join('...', array)), ', '), ']'),
        join('(', array, ' + ', array, ')'),
        join(pick('array_keys array_values array_reverse array_filter array_unique array_flip'), '(', array, ')'),
        join(
          pick('array_merge array_replace array_diff array_intersect array_diff_key array_intersect_key array_combine'),
          join('(', array, ', ', array, ')'),
        ),
        join('array_fill(', small, ', ', small, ', ', leaf, ')'),
        join('array_column([', array, ', $map], ', key, ')'),
        join('array_fill_keys(', array, ', ', leaf, ')'),
        join('array_slice(', array, ', ', small, ', ', fc.oneof(small, pick('NULL')), pick(') ,TRUE)')),
        join('array_map(fn ($n) => ', any, ', $list)'),
        join('range(', small, ', ', small, pick(') ,2)')),
        join("explode(',', ", text, ')'),
      ),
    };
  });
}

const START = "$n = 2; $s = 'ab'; $list = [3, 1, 2]; $map = ['b' => 'x', 5 => 'y', 'a' => NULL]; $form = [];";

/** One expression a line, each under its line's number. Some depend on `secret()`, which only real PHP is given. */
export const assignments = fc
  .array(expressions(fc.oneof({ arbitrary: scalar, weight: 6 }, { arbitrary: pick('secret()'), weight: 1 })).any, {
    minLength: 1,
    maxLength: 2,
  })
  .map((list) => [START, ...list.map((code, at) => `$form['line${at + 2}'] = ${code};`), 'return $form;'].join('\n'));

const value = fc.oneof(small, string, pick('$n $s $list $map $form $item count($form) twice($n) [] [$n=>$s]'));
const test = fc.oneof(
  pick('TRUE FALSE $n>2 $n%2 $item $form isset($form[0]) !empty($map[5])'),
  join('$item == ', scalar),
);
const place = join(pick('$form $form $map $list'), pick("[] [0] ['a'] ['b']['c'] ['b'][] [$n]"));

const { block } = fc.letrec((tie) => ({
  block: join('{ ', several(tie('statement'), ' ', 1), ' }'),
  loopBody: join('{ ', tie('block'), ' if (', test, ') ', pick('break; continue; {}'), ' ', tie('block'), ' }'),
  statement: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      join(place, ' = ', value, ';'),
      join(pick("$form[0] $form['b']['c'] $map['a']"), ' ??= ', value, ';'),
      join(pick('$form $map'), ' += ', pick("$list $map ['z'=>$n]"), ';'),
      join('unset(', pick("$form[0] $form['b']['c'] $map['a'] $list[1]"), ');'),
      pick(
        "$form[]=$n+$n++; $form[$n]=$n++; $form[$n++]=$n; $n++; --$n; $n*=2; $s.=$n; $map=$form; [$n,$s]=[$n+1,$s]; add($form); add($form['d'],$n); $form[]=$count();",
      ),
      join('$alias = &', pick("$form['r'] $map['r']"), '; $alias[] = ', small, '; unset($alias);'),
      join('$item = ', pick('array_shift array_pop sort rsort asort ksort krsort reset end'), '($list);'),
      join(pick('array_push array_unshift'), '(', pick('$list $form'), ', ', small, ');'),
      fc.constant('usort($list, fn ($a, $b) => count((array) $b) <=> count((array) $a));'),
      fc.constant('foreach ($map as &$each) { $each = [$each]; } unset($each);'),
    ),
    join('if (', test, ') ', tie('block'), ' elseif (', test, ') ', tie('block'), ' else ', tie('block')),
    join('if (', test, ') return $form;'),
    // Nested loops that add to their own array would never end in time.
    join(
      'if (count($list) + count($map) < 12) foreach (',
      pick("$list $map range('a','c')"),
      ' as $key => $item) ',
      tie('loopBody'),
    ),
    // An inner loop is shorter, so its counter has another name.
    tie('loopBody').map((body) => `for ($i = 0; $i < 3; $i++) `.replaceAll('$i', `$i${body.length}`) + body),
    join(
      'switch (',
      fc.oneof(small, pick('$n $s')),
      ') { case 1: ',
      tie('block'),
      " case '2': ",
      tie('block'),
      ' break; default: ',
      tie('block'),
      ' case 3: ',
      tie('block'),
      ' }',
    ),
    join('try ', tie('block'), ' finally { $form[] = $n; }'),
  ),
}));

export const FUNCTIONS = `function twice(int $x): string { return $x * 2; }
function add(&$array, $what = 'added') { $array[] = $what; }
`;

/** Statements that need nothing but `FUNCTIONS`. */
export const statements = several(block, '\n', 2).map(
  (body) => `${START} $item = 0; $calls = 0; $count = function () use (&$calls) { return ++$calls; };
${body}
return [$form, $map, $list, $n, $s];`,
);
