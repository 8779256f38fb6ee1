import { readFileSync } from 'node:fs';
import { parse } from '@render-array/core/parse';
import { expect, test } from 'vitest';
import { failure } from '../failure';

test('reads a whole form class', () => {
  expect(parse(readFileSync(new URL('ContactForm.php', import.meta.url)))).toEqual({
    mail: {
      '#required': true,
      '#type': 'email',
      '#title': 'E-mail',
      '#element_validate': [
        ['Drupal\\shop\\Validator', 'mail'],
        ['Drupal\\shop\\Form\\ContactForm', 'check'],
        '::unique',
      ],
    },
    size: { '#type': 'select', '#title': 'Size', '#options': { s: 'Small', l: 'Large' } },
    '#cache': { 'max-age': -1 },
    actions: {
      '#type': 'actions',
      submit: { '#type': 'submit', '#value': 'Save configuration', '#button_type': 'primary' },
    },
  });
});

test.each([
  "['a' => ['b' => 1]]",
  "array('a' => array('b' => 1,),);",
  "'a' => ['b' => 1], // the rest is cut",
  "<?php return ['a' => ['b' => 1]]; ?>\n",
  "<?php\n['a' => ['b' => 1]]",
  "$form['a']['b'] = 1",
  "$build['a'] = ['b' => 0]; $build['a']['b'] = 1;",
  "$inner = ['b' => 1]; $outer['a'] = $inner;",
  "$form['a'] = ['b' => 1]; $spare = [];",
  "$form['a'] = ['b' => 1]; $form['c'] = 2; unset($form['c'], $form['d']['e']);",
  "$form += ['a' => ['b' => 1]]; $form['a'] += ['b' => 2];",
  "$form = parent::buildForm($form, $form_state); $form['a']['b'] = 1; return $form;",
  "use Drupal\\Core\\Url;\n/** Doc. */\npublic static function anything() { return ['a' => ['b' => 1]]; }",
  "public function getFormId() { return 'x'; }\nprotected function page() { $x['a']['b'] = 1; return $x; }",
  "function shop_form_alter(&$form, $form_state, $form_id) { $form['a']['b'] = 1; }",
  "#[Block(\n  id: 'x',\n)]\nclass X extends BlockBase { public function build() { return ['a' => ['b' => 1]]; } }",
])('reads %j', (text) => {
  expect(parse(text)).toEqual({ a: { b: 1 } });
});

test('assignment copies an array', () => {
  const text =
    "$base = ['x' => [1]]; $form['a'] = $form['b'] = $base; $form['a']['x'][] = 2; $form['c'] = $form['a']; $form['c']['x'][] = 3; $base['x'] = 0;";
  expect(parse(text)).toEqual({ a: { x: [1, 2] }, b: { x: [1] }, c: { x: [1, 2, 3] } });
});

test('.= appends', () => {
  expect(parse("$html = 'a'; $html .= 'b'; $form['#markup'] = $html; $form['#markup'] .= 1;")).toEqual({
    '#markup': 'ab1',
  });
});

test.each([
  ["$form['a'] = [\n  '#default_value' => $config->get('a'),\n];", 2, 23, `so "$config->get('a')" cannot be read`],
  ["$a = \\Drupal::service('x')->y()->z();", 1, 6, `"\\Drupal::service('x')->y()->z()"`],
  ['$form = [];\nforeach ($a as $b) {\n}', 2, 1, 'PHP is never run, so "foreach ($a as $b) {…"'],
  ['$form = [];\nif (TRUE) { $form[] = 1; }', 2, 1, 'never run'],
  ["['a' => system('date')]", 1, 9, 'never run'],
  ["['a' => `date`]", 1, 9, 'never run'],
  ["['a' => fn() => 1]", 1, 9, 'never run'],
  ["$a = &$form['a'];", 1, 1, 'never run'],
  ["'a' => $missing", 1, 8, '$missing has no value'],
  ["['a' => Foo::BAR]", 1, 9, 'The constant Foo::BAR is not known'],
  ['const A = A; return [A];', 1, 11, 'defined by itself'],
  ["['a' => 1,\n 'a' => 2]", 2, 2, "Duplicate key 'a'"],
  ["$a['b'] = 1; $a['b']['c'] = 2;", 1, 14, 'not an array'],
  ["['a' => 'b' . []]", 1, 9, 'found an array'],
  ["['a' => 1\n 'b' => 2]", 2, 2, "a comma or ']'"],
  ["$a['b'] = 1\n$a['c'] = 2;", 2, 1, 'a semicolon'],
  ["$a['b'] = 'open;", 1, 11, 'never closed'],
  ["$a = ['b' => [", 1, 15, 'ends too soon'],
  ["['a' => ‘b’]", 1, 9, 'curly quote'],
  ['$a = [1]; $b = [2];', 1, 20, 'which of $a, $b'],
  ['#[Block(', 1, 9, 'ends too soon'],
  ['<?php', 1, 6, 'makes no array'],
  ['function a() { return []; } function b() { return []; }', 1, 1, 'which function'],
])('explains %j', (text, line, column, cause) => {
  expect(failure(text)).toMatchObject({ code: 'syntax', line, column, message: expect.stringContaining(cause) });
});
