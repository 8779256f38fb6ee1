import { expect, test } from 'vitest';
import { failure, render } from '../templates';

test.each([
  ['name', '&lt;Ann&gt;'],
  ['"<b>"', '<b>'],
  ['count ? "<b>" : name', '<b>'],
  ['"<b>" ~ 1', '&lt;b&gt;1'],
  ['"Hi #{name}, #{1 + 1}"', 'Hi &lt;Ann&gt;, 2'],
  ["'it\\'s \\'a\\' #{b}'", "it's 'a' #{b}"],
  ['[true, false, null, missing.a.b, 0]|join("/")', '1////0'],
  ['1 + 2 * 3 - -count', '17'],
  ['2 ** 3 ** 2 ~ "|" ~ 7 // 2 ~ "|" ~ 7.9 % 4', '512|3|3'],
  ['0.1 + 0.2', '0.3'],
  ['blank * 3 + "2 kg"', '2'],
  ['(1..1 + 2)|join', '123'],
  ['["a", blank ? "b", count ? "c"]|join(",")', 'a,,c'],
  ['zero ?: none ?? "x"', 'x'],
  ['blank ?? "x"', ''],
  ['false and 1 / 0 or count', '1'],
  ['[count > 9, count == 10.0, "1e1" == count, none == blank, [1] == ["1"], true == "a", "a" < "b"]|join', '1111111'],
  ['[blank == 0, "a" == 0, none == zero, [1] == [2], 1 is same as("1")]|join', ''],
  ['["a" in list, "An" in name, 1 in ["1"], "x" not in map, name starts with "<", name ends with ">"]|join', '111111'],
  [
    '[none is defined, missing is not defined, [] is empty, not zero is empty, 4 is divisible by(2), 3 is odd]|join',
    '111111',
  ],
  ['list[rows[1].n] ~ rows.0.n ~ map.10 ~ list[1:]|join ~ "abc"[:1]', 'a2tenaca'],
  ['{ count, (1 + 1): "a", "b c": 1, }|keys|join(",")', 'count,2,b c'],
  ['_context.count', '10'],
])('{{ %s }}', (code, html) => {
  expect(render(`{{ ${code} }}`)).toBe(html);
});

test.each([
  ['1 +', 'Invalid Twig in "1 +": expected a value, but found the end.'],
  ['a b', 'expected the end, but found "b"'],
  ['{a: {b: 1}}', 'Put a space between two closing braces'],
  ['a|shout', 'the filter "shout" is not available. These are: abs, batch'],
  ['a.addClass("b")', 'cannot call a method such as addClass()'],
  ['a matches "/b/"', '"matches" is not available'],
  ['1 / blank', 'divides by zero'],
  ['list ~ "a"', 'an array cannot be used as text'],
  ['list', 'only an inline_template element can render'],
])('explains {{ %s }}', (code, cause) => {
  expect(failure(`{{ ${code} }}`).message).toMatch(cause);
});
