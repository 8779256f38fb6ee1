import { readFileSync } from 'node:fs';
import { parse } from '@render-array/core/parse';
import { afterEach, expect, test, vi } from 'vitest';
import { failure } from './failure';
import { lenient } from './lenient';

const paste = (name) => readFileSync(new URL(`pastes/${name}`, import.meta.url));
afterEach(() => vi.useRealTimers());

test.each([
  ['datetime-zone-dropped.php', { at: { '#type': 'datetime', '#default_value': '2030-06-15T00:30:00Z' } }],
  ['textarea-default-loses-tags.php', { body: { '#type': 'textarea', '#default_value': '<p>Dear <b>friend</b></p>' } }],
  ['float-in-text.php', { sum: { '#markup': 'Total: 0.3' } }],
  ['fence-then-prose.txt', { a: { '#type': 'textfield' } }],
  ['zero-width-space.json', { a: { '#type': 'textfield' } }],
  ['zero-width-space.yml', { name: { '#type': 'textfield' } }],
  [
    'var_export-t.txt',
    {
      name: { '#type': 'textfield', '#title': 'Your name', '#required': true },
      size: { '#type': 'select', '#options': { 10: 'Ten', 2: 'Two', '#key_order': ['10', '2'] } },
    },
  ],
])('reads %s', (name, array) => {
  expect(parse(paste(name))).toEqual(array);
  expect(lenient(paste(name))).toEqual({ array, skips: [] });
});

test.each([
  ['settings-form.php', 'PHP is never run'],
  ['datetime-now-is-blank.php', 'Write out a date'],
  ['confirm-form-is-empty.php', 'The parent class, ConfirmFormBase, builds this form'],
  ['starts-with-if.php', 'PHP is never run, so "if ($admin) {…"'],
  ['one-line-if-read-as-yaml.php', 'PHP is never run, so "if ($admin)'],
  ['print_r.txt', 'output of print_r()'],
  ['print_r-pre.txt', 'output of print_r()'],
  ['var_dump.txt', 'output of var_dump()'],
  ['symfony-dump.txt', "output of Symfony's dump()"],
  ['from-a-diff.yml', 'from a diff'],
])('names what is wrong with %s', (name, cause) => {
  expect(failure(paste(name)).message).toContain(cause);
});

test.each([
  ['settings-form.php', { key: { '#type': 'textfield', '#title': 'Key' } }, [1, 2]],
  ['datetime-now-is-blank.php', { at: { '#type': 'datetime', '#default_value': '2031-02-03T04:05:06Z' } }, [1]],
  ['starts-with-if.php', { note: { '#type': 'textfield', '#title': 'Note' } }, [1]],
  ['one-line-if-read-as-yaml.php', { a: { '#type': 'textfield', '#title': 'Note: admins' } }, [1]],
])('reads %s with onSkip', (name, expected, lines) => {
  vi.setSystemTime('2031-02-03T04:05:06Z');
  const { array, skips } = lenient(paste(name));
  expect(array).toEqual(expected);
  expect(skips.map(({ line }) => line)).toEqual(lines);
});

test('a confirmation has its question and buttons', () => {
  expect(lenient(paste('confirm-form-is-empty.php')).array).toMatchObject({
    '#title': 'Wipe it?',
    question: { '#value': 'Wipe it?' },
    actions: { submit: { '#value': 'Confirm' }, cancel: { '#title': 'Cancel', '#url': '#' } },
  });
});

test.each([
  'foreach ([1] as $n) $form["a"] = $n;',
  'switch (1) {\n  case 1: $form["a"] = 1;\n}',
  'try {\n  $form["a"] = 1;\n} finally {}',
  'if (TRUE):\n  $form["a"] = 1;\nendif;',
  '\\Drupal::messenger()->addStatus("x");\n$form["a"] = 1;',
  'assert($x);\n$form["a"] = 1;',
  '[$a] = [1];\n$form["a"] = $a;',
  'Here it is:\n\n```yaml\na: 1\n```\n\nThanks!',
])('reads %j', (text) => {
  expect(lenient(text).array).toEqual({ a: 1 });
});

test.each([
  ['if (rainy): stay; in', { 'if (rainy)': 'stay; in' }],
  ['Price(net): $a;', { 'Price(net)': '$a;' }],
  ['+31: Netherlands\n+32: Belgium', { '+31': 'Netherlands', '+32': 'Belgium' }],
  ['1 day: a\n2 days: b', { '1 day': 'a', '2 days': 'b' }],
  ["- '#type': a\n-  '#type': b", [{ '#type': 'a' }, { '#type': 'b' }]],
  ['a: |\n  ```\n  b\n  ```', { a: '```\nb\n```\n' }],
  ["return ['a' => <<<X\n```\nb\n```\nX];", { a: '```\nb\n```' }],
  ["'#title': a\u200Db", { '#title': 'a\u200Db' }],
])('does not mistake %j for a bad paste', (text, array) => {
  expect(parse(text)).toEqual(array);
});

test.each([
  ["+$form['a'] = [\n+  '#type' => 'textfield',\n+];", 'from a diff'],
  [" name:\n-  '#type': email\n+  '#type': textfield", 'from a diff'],
  ['diff --git a/a.yml b/a.yml\n--- a/a.yml\n+++ b/a.yml\n@@ -1 +1 @@\n-a: 1\n+a: 2', 'from a diff'],
  ['+{\n+  "a": 1\n+}', 'from a diff'],
  ["1 name:\n2   '#type': textfield", 'line number'],
  [" 9 | $form['a'] = [\n10 |   '#title' => t('A: b'),\n11 | ];", 'line number'],
  ['1\t{\n2\t  "a": 1\n3\t}', 'line number'],
  ["a: 1\n\u200Bname:\n  '#type': textfield", 'U+200B'],
  ['{"a": {"#type\u200B": "textfield"}}', 'U+200B'],
  ["a:\n  '#type': textfield\u2060", 'U+2060'],
  ["$form['a']['\u200E#title'] = 'A';", 'U+200E'],
  ["$form['a'] = 1;\n$form\u200B['b'] = 2;", 'U+200B'],
  ['```\na: 1\n```\nor\n```\nb: 1\n```', 'several blocks'],
  ['a:1:{s:1:"a";i:1;}', 'serialize()'],
  ['/var/www/a.php:12:\narray(1) {\n  [0]=>\n  int(1)\n}', 'var_dump()'],
  ['^ array:1 [▼\n  0 => 1\n]', "Symfony's dump()"],
  ['class A extends B { function buildForm($form) { return parent::buildForm($form); } }', 'The parent class builds'],
  ['class A extends B { function submitForm(&$form) {} }', 'The parent of A builds'],
  ["['a' => new DrupalDateTime('next monday')]", 'Write it as 2030-06-15 09:30'],
  ["['a' => new DrupalDateTime('2030-01-01', 'Mars/Base')]", 'time zone'],
])('names what is wrong with %j', (text, cause) => {
  expect(failure(text).message).toContain(cause);
});
