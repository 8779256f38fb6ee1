import { normalize } from '@render-array/core';
import { expect, test } from 'vitest';

const many = (length, make) => Object.fromEntries(Array.from({ length }, (_, index) => [`k${index}`, make(index)]));
const chain = (step) => ({
  '#type': 'form',
  ...many(5000, (index) => ({ '#type': 'details', '#group': `k${index + step}` })),
});

test.each([
  ['groups that each join the one before', 'depth', () => chain(-1)],
  ['groups that each join the next', 'depth', () => chain(1)],
  [
    'many children under a long key',
    'sourceSize',
    () => ({ ['a'.repeat(1e6)]: many(5000, () => ({ '#type': 'textfield' })) }),
  ],
  ['cells', 'tokens', () => ({ '#type': 'table', '#rows': [Array(2000).fill('a')] })],
  ['items', 'tokens', () => ({ '#theme': 'item_list', '#items': Array(2000).fill('a') })],
  [
    'empty cells',
    'comparisons',
    () => ({ '#type': 'tableselect', '#header': many(2000, String), '#options': many(2000, () => ({})) }),
  ],
])('%s are refused by the limit %s', (_name, limit, array) => {
  expect(() => normalize(array(), { limits: { tokens: 1000 } })).toThrow(`limits.${limit}`);
});
