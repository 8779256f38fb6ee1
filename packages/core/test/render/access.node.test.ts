import { normalize, plainText, processSubmission, startLazyBuilders } from '@render-array/core';
import { expect, test, vi } from 'vitest';

const unclear = [[{}], [[]], [() => true], [Promise.resolve(true)], [new Map()]];
const denials = unclear.flatMap(([answer]) => [
  ['#access', answer],
  ['#access_callback', () => answer],
]);

test.each(denials)('%s of %o hides, says why, and takes no post', async (property, value) => {
  const array = { a: { '#type': 'textfield', '#default_value': 'kept', [property]: value } };
  const { children, diagnostics } = normalize(array);
  expect([children, diagnostics]).toEqual([
    [],
    [{ path: `a.${property}`, message: expect.stringContaining('hidden') }],
  ]);
  expect((await processSubmission(array, 'a=posted')).values).toEqual({ a: 'kept' });
});

test.each(unclear)('#access of %o from #pre_render hides', (answer) => {
  const array = { '#markup': 'SECRET', '#pre_render': [(element) => ({ ...element, '#access': answer })] };
  expect(normalize(array).children).toEqual([]);
});

const refused = { '#access_callback': () => false };

test('a callback hides a row, and a part of a title', () => {
  const table = { '#type': 'table', row: { ...refused, cell: { '#markup': 'SECRET' } } };
  expect(normalize(table).children[0].theme.variables.rows).toEqual([]);
  expect(plainText([{ '#markup': 'a' }, { '#markup': 'b', '#access': false }, { '#markup': 'c', ...refused }])).toBe(
    'a',
  );
});

test('an option that a callback hides cannot be posted, and one that it allows can', async () => {
  const a = { '#type': 'radios', '#options': { x: 'X', y: 'Y' }, x: refused, y: { '#access_callback': () => true } };
  const posted = await Promise.all(['a=x', 'a=y'].map((body) => processSubmission({ a }, body)));
  expect(posted.map(({ values }) => values.a)).toEqual([null, 'y']);
});

test('startLazyBuilders runs no builder that is not to be shown', () => {
  const builder = vi.fn();
  const child = { '#lazy_builder': [builder, []] };
  startLazyBuilders([
    { ...refused, child },
    { '#access_callback': 'unknown', child },
    { '#access': {}, child },
    { child },
  ]);
  expect(builder).toHaveBeenCalledOnce();
});
