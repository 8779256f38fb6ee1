import { expect, test } from 'vitest';
import { failure, render } from '../templates';

test.each([
  ['"éa b"|upper ~ "ÉA"|lower ~ "éA B"|capitalize ~ " éA o\'b"|title', 'ÉA BéaÉa b Éa O&#039;b'],
  ['blank|default("a") ~ []|default("b") ~ zero|default("c") ~ 0|default("d")', 'ab00'],
  ['" a "|trim ~ "--b--"|trim("-", "left")', 'ab--'],
  ['"a ab $"|replace({ a: "ab", ab: "$&", "$": 1 })', 'ab $&amp; 1'],
  ['"a,b,c"|split(",", 2)|join("|") ~ "abc"|split("", 2)|join("|") ~ "a,b"|split(",", -1)|join', 'a|b,cab|ca'],
  ['"%s %05d %.2f %-3s|%\'*4s %x %1$s %%"|format("a", -12, 1.005, "b", "c", 255)', 'a -0012 1.00 b  |***c ff a %'],
  ['"a b/é"|url_encode ~ { a: 1, b: " " }|url_encode', 'a%20b%2F%C3%A9a=1&amp;b=%20'],
  ['[map, "é/", null]|json_encode|raw', '[{"10":"ten","2":"two"},"\\u00e9\\/",null]'],
  ['name|raw', '<Ann>'],
  ['0|raw', '0'],
  ['name|e|escape', '&amp;lt;Ann&amp;gt;'],
  ['"a b"|e("html_attr")', 'a&#x20;b'],
  ['(name ~ "\\n")|nl2br', '&lt;Ann&gt;<br />\n'],
  ['"<p>a <b>b</b><!-- > --> < c</p>"|striptags("<b>")|raw', 'a <b>b</b> < c'],
  ['[(-2.5)|round, 1.005|round(2), 1.21|round(1, "ceil"), 1250|round(-2), "-3"|abs]|join(" ")', '-3 1.01 1.3 1300 3'],
  ['1234567.891|number_format ~ " " ~ (-1234.5)|number_format(2, ",", ".")', '1,234,568 -1.234,50'],
  ['[list|length, "😀a"|length, map|length, none|length, map|first, "ab"|last]|join(" ")', '3 2 2 0 ten b'],
  ['list|sort|join(", ", " and ") ~ [10, 9]|sort|join', 'a, b and c910'],
  ['list|reverse|join ~ "ab"|reverse ~ list|slice(-2, 1)|join ~ "abcd"|slice(1, -1)', 'cabbaabc'],
  ['[1]|merge([2])|merge({ a: 3 })|keys|join', '01a'],
  ['list|batch(2, "-")|map(row => row|join)|join(" ")', 'ba c-'],
  ['rows|sort((a, b) => a.n <=> b.n)|column("n")|join', '12'],
  ['(1..5)|filter(n => n is odd)|reduce((sum, n) => sum + n, 0) ~ list|find(item => item > "b")', '9c'],
  [
    '[range(5, 1, 2)|join, ("a".."c")|join, min(3, 2), max(list), cycle(list, 4), attribute(map, 2)]|join(" ")',
    '531 abc 2 c a two',
  ],
  [
    '"2030-03-02T14:05:09+0100"|date("D l jS M F Y y N t H:i:s g A \\\\Y")',
    'Sat Saturday 2nd Mar March 2030 30 6 31 13:05:09 1 PM Y',
  ],
  ['86400|date ~ "|" ~ "08:30"|date("G")', 'January 2, 1970 00:00|8'],
  ['"2030-01-31"|date_modify("+1 year -2 days tomorrow")|date("c")', '2031-02-01T00:00:00+00:00'],
  ['date("yesterday") < date() and date("+1 hour") > date("now")', '1'],
])('{{ %s }}', (code, html) => {
  expect(render(`{{ ${code} }}`)).toBe(html);
});

test.each([
  [
    '"<b>@a</b> %a @ab"|t({ "@a": name, "%a": name, "@ab": "<i>"|raw })',
    '<b>&lt;Ann&gt;</b> <em class="placeholder">&lt;Ann&gt;</em> &lt;i&gt;',
  ],
  ['":a :b"|trans({ ":a": "javascript:x", ":b": "https://a.test/?b&c" })', 'x https://a.test/?b&amp;c'],
  ['[name, "<b>"|raw]|safe_join("<br>")', '&lt;Ann&gt;<br>&lt;b&gt;'],
  ['{ a: 1, b: 2, c: 3, d: 4 }|without("a", ["b", "d"])|join', '3'],
  ['"Node__Field_Name[0]/é!"|clean_class ~ " " ~ "1st"|clean_class', 'node__field-name-0-é _st'],
  ['"Edit  Field_Name[0]é"|clean_id', 'edit-field-name-0'],
  ['{ "#markup": "<b>a</b>" }|render|striptags ~ { "#plain_text": "b" }|render', 'ab'],
])('as in Drupal: {{ %s }}', (code, html) => {
  expect(render(`{{ ${code} }}`)).toBe(html);
});

test.each([
  ['"soon"|date', '"soon" is not a date'],
  ['"%q"|format(1)', 'the format "%q" is not available'],
  ['1|round(0, "random")', 'common, ceil or floor'],
  ['name|e("js")', 'strategy "js" is not available'],
  ['range(1, 2, 0)', 'cannot be 0'],
  ['list|map', 'lacks its arrow function'],
])('explains {{ %s }}', (code, cause) => {
  expect(failure(`{{ ${code} }}`)).toMatchObject({ code: 'invalid', message: expect.stringContaining(cause) });
});
