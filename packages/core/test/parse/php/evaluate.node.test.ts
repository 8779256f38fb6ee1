import { parse } from '@render-array/core/parse';
import { expect, test } from 'vitest';
import { failure } from '../failure';

const { raw } = String;
const valueOf = (code) => parse(`$name = 'Ann'; $row = ['k' => 'v', 'w']; return [${code}];`)[0];

test.each([
  ['[-5, +1.5, 1_000, 0x1F, 017, 0b11, 1e3, .5]', [-5, 1.5, 1000, 31, 15, 3, 1000, 0.5]],
  ['[TRUE, false, NULL, \\TRUE]', [true, false, null, true]],
  ['[1 + 2 * 3, (1 + 2) * 3, 10 - 2 - 3, -2 + 5, 8 / 2 / 2, 2 * -3 + 1]', [7, 9, 5, 3, 2, -5]],
  ["'a' . 1 . TRUE . NULL . PHP_EOL . 2 * 3", 'a11\n6'],
  ["[0 => 'a', '1' => 'b', 'c']", ['a', 'b', 'c']],
  ["[5 => 'a', 'b', '07' => 'c', 'd']", { 5: 'a', 6: 'b', '07': 'c', 7: 'd', '#key_order': ['5', '6', '07', '7'] }],
  ["[FALSE => 'a', 1.9 => 'b', NULL => 'c']", { 0: 'a', 1: 'b', '': 'c' }],
  ['[...[1], ...[2]]', [1, 2]],
  [raw`'a\'b\\\'\n'`, raw`a'b\'\n`],
  [raw`"a\n\"\$\\n\u{e9}\xc3\xa9\101\q"`, 'a\n"$\\nééA\\q'],
  ['"$name, {$row[\'k\']}, $row[k], $row[0]\\n"', 'Ann, v, v, w\n'],
  ['<<<HTML\n    <p class="a">\\t$name\n      b $name\n\n    HTML', '<p class="a">\tAnn\n  b Ann\n'],
  ['<<<HTML\n  $name\n  HTML', 'Ann'],
  ["<<<'TEXT'\n  $name\\n\n   b\n  TEXT", '$name\\n\n b'],
  ['<<<X\nX', ''],
  [
    "['::a', [$this, 'b'], $this->c(...), \\A\\B::d(...), [get_class($this), 'e']]",
    ['::a', '::b', '::c', 'A\\B::d', ['static', 'e']],
  ],
  ['\\Drupal\\Core\\Cache\\Cache::PERMANENT', -1],
])('reads %s', (code, value) => {
  expect(valueOf(code)).toEqual(value);
});

test.each([
  ["t('<b>@a</b>', ['@a' => '<i>&\"'])", '<b>&lt;i&gt;&amp;&quot;</b>'],
  ["$this->t('%a', ['%a' => '<'], ['context' => 'x'])", '<em class="placeholder">&lt;</em>'],
  ["t(':a :b', [':a' => 'javascript:data:x', ':b' => 'https://a.test/?b:c&d'])", 'x https://a.test/?b:c&amp;d'],
  ["t('@a @ab @c', ['@a' => '@ab', '@ab' => 2])", '@ab 2 @c'],
  ["new TranslatableMarkup('@a @b', ['@a' => t('<i>x</i>'), '@b' => Markup::create('<br>')])", '<i>x</i> <br>'],
  ["'<p>' . t('a') . (string) t('b') . t('c')->render()", '<p>abc'],
  [
    "[$this->formatPlural(1, 'One', '@count'), $this->formatPlural(3, 'One', '@count @a', ['@a' => 'x'])]",
    ['One', '3 x'],
  ],
  ["Url::fromUri('internal:/a')", '/a'],
  ["Url::fromUri('https://a.test')->toString()", 'https://a.test'],
  [
    "Url::fromUserInput('/a?b=1', ['query' => ['c' => '/d e', 'f' => [1]], 'fragment' => 'g'])",
    '/a?b=1&c=/d%20e&f%5B0%5D=1#g',
  ],
  ["Url::fromRoute('<front>')", '/'],
  [
    "Link::fromTextAndUrl(t('Go'), Url::fromUri('base:a'))->toRenderable()",
    { '#type': 'link', '#title': 'Go', '#url': '/a' },
  ],
  ["[new DrupalDateTime('2030-01-02'), new Attribute(['id' => 'a'])]", ['2030-01-02', { id: 'a' }]],
])('knows %s', (code, value) => {
  expect(valueOf(code)).toEqual(value);
});

test('the result of t() takes the form that its place expects', () => {
  const html = 'A &amp; <em class="placeholder">B</em>';
  const array = parse(`$t = t('@a %b', ['@a' => 'A &', '%b' => 'B']); return [
    ['#type' => 'select', '#title' => $t, '#options' => [$t], '#attributes' => ['title' => $t]],
    ['#type' => 'radios', '#options' => [$t]],
    ['#type' => 'link', '#title' => $t],
    ['#rows' => [[$t, ['data' => $t], t('@a', ['@a' => '<'])]]],
  ];`);
  expect(array).toEqual([
    { '#type': 'select', '#title': html, '#options': ['A & B'], '#attributes': { title: 'A & B' } },
    { '#type': 'radios', '#options': [html] },
    { '#type': 'link', '#title': { '#markup': html } },
    { '#rows': [[{ data: { '#markup': html } }, { data: { '#markup': html } }, '<']] },
  ]);
});

test.each([
  ["Url::fromRoute('user.login')", "Write Url::fromUserInput('/the/path')"],
  ["Url::fromUri('base:a', ['attributes' => []])", 'only query and fragment'],
  ["t('a', ['a' => 1])", 'must start with @, % or :'],
  [raw`"\xe9"`, 'not valid UTF-8'],
  ['1 / 0', 'never run'],
])('refuses %s', (code, cause) => {
  expect(failure(`return [${code}];`).message).toMatch(cause);
});
