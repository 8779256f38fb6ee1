import { expect, test } from 'vitest';
import { parse } from '@render-array/core/parse';

test.each(['{"10":"a","2":"b"}', '10: a\n2: b'])('keeps the order of integer keys in %j', (text) => {
  expect(parse(text)).toEqual({ 10: 'a', 2: 'b', '#key_order': ['10', '2'] });
});
