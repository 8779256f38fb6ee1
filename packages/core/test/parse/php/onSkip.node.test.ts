import { parse } from '@render-array/core/parse';
import { describe, expect, test } from 'vitest';
import { failure } from '../failure';
import { lenient } from '../lenient';

test('onSkip is given the place, the code and the reason, in the order of the text', () => {
  const { array, skips } = lenient(`$form['a'] = ['#title' => $node->label(), '#default_value' => $config->get('a')];
  \\Drupal::messenger()->addStatus('x');
if ($admin) $form['b'] = [];`);
  expect(array).toEqual({ a: { '#title': '[label]' }, b: [] });
  const unknown = 'Only a running site knows this.';
  expect(skips).toEqual([
    { line: 1, column: 27, code: '$node->label()', reason: `${unknown} a.#title has "[label]" in its place.` },
    { line: 1, column: 63, code: "$config->get('a')", reason: `${unknown} a.#default_value is left out.` },
    {
      line: 2,
      column: 3,
      code: "\\Drupal::messenger()->addStatus('x')",
      reason: `${unknown} The statement is skipped.`,
    },
    { line: 3, column: 5, code: '$admin', reason: `${unknown} The branch is read.` },
  ]);
});

test('onSkip must be a function, and what it throws is not caught', () => {
  expect(failure('[]', { onSkip: true }).code).toBe('invalid');
  const onSkip = () => [].with(1, 0);
  expect(() => parse('return [$a];', { onSkip })).toThrow(RangeError);
});

test('a line in a loop is reported once', () => {
  expect(lenient('foreach ([1, 2, 3] as $n) $form[$n]["#default_value"] = f($n);').skips).toHaveLength(1);
});

test.each([
  ["$form['a'] = t('Hi %name', ['%name' => $user->getName()]);", { a: 'Hi <em class="placeholder">[getName]</em>' }],
  ['$form["a"] = "Item $n";', { a: 'Item [n]' }],
  ["$form['a'] = ['#type' => 'link', '#url' => Url::fromRoute('a.b')];", { a: { '#type': 'link', '#url': '#' } }],
  ["$form['a'] = ['#type' => 'submit', '#value' => $op];", { a: { '#type': 'submit', '#value': '[op]' } }],
  ["$form['a'] = ['#type' => 'hidden', '#value' => 'n' . $id];", { a: { '#type': 'hidden' } }],
  ["$form['#options'] = ['' => 'Any'] + $more;", { '#options': { '': 'Any' } }],
  ["$form['#options'] = array_merge($more, ['a' => 'A']);", { '#options': { a: 'A' } }],
  ["$form['class'] = ['a', $b, 'c'];", { class: ['a', 'c'] }],
  ["$form['#type'] = $many ? 'select' : 'radios';", { '#type': 'select' }],
  ["$form['#submit'] = [fn () => 1, '::save'];", { '#submit': ['::save'] }],
  ['foreach ($roles as $id => $label) $form["role_$id"]["#title"] = $label;', { role_id: { '#title': '[label]' } }],
  ['for ($i = 0; $i < $count; $i++) $form["n$i"] = 1;', { n0: 1 }],
  ['while (TRUE) { $form[] = 1; if (done()) break; }', [1]],
  ['if ($a) $form[] = 1; elseif ($b) return []; else $form[] = 3;', [1, 3]],
  ['if ($a) { throw new E(); } $form[] = 1;', [1]],
  ['if ($a) { return [1]; } else { return [2, 3]; }', [2, 3]],
  ['switch ($a) { case 1: case 2: $form[] = 1; break; case 3: return []; default: $form[] = 4; }', [1, 4]],
  ['try { $form[] = 1; load(); } catch (E $e) { $form[] = 2; }', [1]],
  ['$shown = TRUE; if ($a) $shown = FALSE; if ($shown) $form[] = 1;', [1]],
  ['$form[] = 1; $form = $this->alter($form); $form[] = 2; return $this->finish($form);', [1, 2]],
  ['function walk($a) { if ($a->done()) return []; return [walk($a)]; } return [walk($b)];', [[]]],
])('reads what it can of %s', (text, expected) => {
  const { array, skips } = lenient(text);
  expect(array).toEqual(expected);
  expect(skips).not.toEqual([]);
  expect(failure(text).code).toBe('syntax');
});

describe('#access', () => {
  const accessOf = (code) => lenient(`$may = TRUE;\nif ($x) $may = $n = FALSE;\n$form['#access'] = ${code};`);

  test.each([
    '$user->isAdmin()',
    '!$a',
    '$a || FALSE',
    '$a ? TRUE : FALSE',
    '$a ?? TRUE',
    '(bool) $a',
    '$may',
    '"x$a"',
    'isset($a)',
    '$a ? [1] : []',
  ])('is reported when it is %s', (code) => {
    const { array, skips } = accessOf(code);
    expect(array['#access']).not.toBe(true);
    expect(skips.at(-1)).toMatchObject({ line: 3, code });
  });

  test.each(['$a && FALSE', 'AccessResult::forbidden()', 'count([]) > 0'])('is false when it is %s', (code) => {
    expect(accessOf(code).array['#access']).toBe(false);
  });
});

test("follows the class's own methods, and those of a parent in the text", () => {
  const { array, skips } = lenient(`
    abstract class Base extends ConfigFormBase {
      const SIZES = ['s', 'l'];
      protected function field(string $title, string $type = 'textfield') { return ['#type' => $type, '#title' => $title]; }
    }
    class ShopForm extends Base {
      public function buildForm(array $form, FormStateInterface $form_state) {
        $this->prefix = 'Size ';
        $this->addSizes($form['sizes']);
        $form['mail'] = static::field(type: 'email', title: 'Mail');
        return parent::buildForm($form, $form_state);
      }
      private function addSizes(&$group) {
        foreach (self::SIZES as $size) $group[$size] = $this->field($this->prefix . strtoupper($size));
      }
    }`);
  expect(skips).toEqual([]);
  expect(array).toMatchObject({
    sizes: { s: { '#type': 'textfield', '#title': 'Size S' }, l: { '#title': 'Size L' } },
    mail: { '#type': 'email', '#title': 'Mail' },
    actions: { submit: { '#value': 'Save configuration' } },
  });
});

test('a confirmation needs no buildForm()', () => {
  const { array, skips } = lenient(`class Wipe extends ConfirmFormBase {
    function getQuestion() { return t('Wipe it?'); }
    function getConfirmText() { return t('Wipe'); }
    function getCancelUrl() { return Url::fromUserInput('/admin'); }
  }`);
  expect(skips).toEqual([]);
  expect(array).toMatchObject({
    '#title': 'Wipe it?',
    description: { '#markup': 'This action cannot be undone.' },
    confirm: { '#type': 'hidden', '#value': 1 },
    actions: { submit: { '#value': 'Wipe', '#button_type': 'primary' }, cancel: { '#url': '/admin' } },
  });
});

test('a parent that is not in the text is reported', () => {
  const { array, skips } = lenient(`class A extends EntityForm {
    function form(array $form, $form_state) { $form = parent::form($form, $form_state); $form['a'] = 1; return $form; }
  }`);
  expect(array).toEqual({ a: 1 });
  expect(skips).toMatchObject([{ line: 2, reason: expect.stringContaining('The parent class is not in this text') }]);
});

test.each([
  ['an endless loop', 'while (TRUE) {}', 'elements'],
  ['an empty for', 'for (;;);', 'elements'],
  ['nested loops', '$a = range(1, 999); foreach ($a as $b) foreach ($a as $c) foreach ($a as $d) $n = 1;', 'elements'],
  ['endless recursion', 'function f() { return f(); } return f();', 'depth'],
  ['recursion that doubles', 'function f($n) { return $n ? f($n - 1) + f($n - 1) : 1; } return [f(60)];', 'elements'],
  ['a string that doubles', '$a = "x"; while (TRUE) $a .= $a;', 'sourceSize'],
  ['a draft that doubles', '$a = f(); while (1 < 2) $a = $a . $a;', 'sourceSize'],
  ['str_repeat', 'return [str_repeat("x", 10 ** 12)];', 'sourceSize'],
  ['range', 'return range(0, PHP_INT_MAX);', 'sourceSize'],
  ['str_replace', '$a = str_repeat("x", 9999); return [str_replace("x", $a, $a)];', 'sourceSize'],
  ['implode', '$a = str_repeat("x", 99999); return [implode($a, range(1, 9999))];', 'sourceSize'],
  ['comparing', '$a = [1]; for ($i = 0; $i < 60; $i++) $a = [$a, $a]; return [$a == $a];', 'elements'],
  ['an array inside itself', '$a = []; $a["b"] = &$a; return $a;', 'depth'],
])('refuses %s', (_, text, limit) => {
  const error = failure(text, { format: 'php', onSkip() {} });
  expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining(`"${limit}"`) });
});

test('a loop may build thousands of fields', () => {
  const text =
    'for ($i = 0; $i < 5000; $i++) if (!isset($form["f$i"])) $form["f$i"] = ["#weight" => count($form ?? [])];';
  expect(lenient(`$form = []; ${text}`).array.f4999).toEqual({ '#weight': 4999 });
});
