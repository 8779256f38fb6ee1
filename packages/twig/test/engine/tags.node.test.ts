import { expect, test } from 'vitest';
import { context, failure, render } from '../templates';

test.each([
  ['', ''],
  ['{% for i in [] %}{% else %}{% set own = 1 %}{% set zero = 2 %}{{ own }}{% endfor %}-{{ own }}{{ zero }}', '1-2'],
  ["{% trans %}one{% plural zero %}@count many {{ '@count' }}{% endtrans %}", '0 many 0'],
  ["{% set c %}0{% endset %}{% set d %}{% endset %}{{ c ?: 'e' }}{{ d ?: 'e' }}{{ '0' ?: 'e' }}", '0ee'],
  ['a {# b #}{{- " c " -}} d', 'a c d'],
  ['{% if true %}\r\na\r\n{% endif %}\r\nb', 'a\nb'],
  ['{% verbatim %}{{ a }}{% endverbatim %}', '{{ a }}'],
  ['{% if zero %}a{% elseif [] %}b{% elseif count\n > 9 %}c{% elseif 1 / 0 %}d{% else %}e{% endif %}', 'c'],
  ['{% if true %}{% if false %}a{% endif %}{% else %}b{% endif %}', ''],
  ['{% for key, value in map %}{{ key }}={{ value }}{{ loop.last ? "." : "," }}{% endfor %}', '10=ten,2=two.'],
  ['{% for item in missing %}a{% else %}b{% endfor %}{% for item in [1] %}{% else %}c{% endfor %}', 'b'],
  [
    '{% for a in 1..2 %}{% for b in 1..2 %}{{ loop.parent.loop.index }}{{ loop.revindex0 }} {% endfor %}{% endfor %}',
    '11 10 21 20 ',
  ],
  [
    '{% set sum = 0 %}{% for name in 1..3 %}{% set sum = sum + name %}{% set own = 1 %}{% endfor %}{{ sum ~ own ~ name }}',
    '6&lt;Ann&gt;',
  ],
  ['{% set html %}<b>{{ name }}</b>{% endset %}{{ html }}', '<b>&lt;Ann&gt;</b>'],
  ['{% with { a: 1 } only %}{{ a }}{{ name }}{% endwith %}{{ a }}', '1'],
  ['{% apply upper|trim %} a {{ list.0 }} {% endapply %}', 'A B'],
  [
    '{% apply spaceless %} <p> <b>a b</b> </p>{% endapply %}{% spaceless %}<i> </i>{% endspaceless %}',
    '<p><b>a b</b></p><i></i>',
  ],
  [
    '{% trans with { context: "x" } %}\n  Hi {{ name|placeholder }}\n{% endtrans %}',
    'Hi <em class="placeholder">&lt;Ann&gt;</em>',
  ],
  ['{% for n in 1..2 %}{% trans %}One{% plural n %}{{ n }} more{% endtrans %};{% endfor %}', 'One;2 more;'],
])('renders %j', (template, html) => {
  expect(render(template)).toBe(html);
});

test('the context is not changed', () => {
  const before = structuredClone(context);
  render('{% set name = 1 %}{% set list = list|sort|reverse|batch(2, 0) %}{% set map = map|merge([1]) %}');
  expect(context).toEqual(before);
});

test.each([
  ['{% if a %}', 'Unable to find an end tag for if'],
  ['{% endif %}', 'an end tag has no start'],
  ['{{ a', 'Unable to find closing bracket'],
  ['{{ "a }}', 'a quote is not closed'],
  ['{% for a %}', "Unable to parse 'for a'"],
  [5, 'must be a string'],
])('explains %j', (template, cause) => {
  expect(failure(template)).toMatchObject({ code: 'syntax', message: expect.stringContaining(cause) });
});
