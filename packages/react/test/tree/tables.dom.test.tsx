import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { form, mount } from '../helpers';

const cell = (text, more?) => ({ '#markup': text, ...more });

test('rows and cells print as they are written, whatever their weights', () => {
  mount({ '#type': 'table', a: { '#weight': 5, x: cell('1', { '#weight': 5 }), y: cell('2') }, b: { x: cell('3') } });
  expect(screen.getByRole('table').textContent).toBe('123');
});

test("#tableselect puts a labelled box first in each row, with the row's id", () => {
  const { control } = mount(
    form({ t: { '#type': 'table', '#tableselect': true, a: [cell('Ann')], b: { age: cell('7'), title: cell('Bo') } } }),
  );
  const box = screen.getByLabelText('Update Ann');
  expect([box.name, box.id]).toEqual(['t[a]', 'edit-t-a']);
  expect(box.closest('td')).toMatchObject({ cellIndex: 0, className: 'table-select' });
  expect(screen.getByLabelText('Update Bo')).toBe(control('t[b]'));
});
