import { expect, test } from 'vitest';
import { readDate } from '../../src/dates/readDate';
import { formatDateTime } from '../../src/dates/wallClock';

// A Thursday.
const now = new Date('2030-01-31T23:30:00Z');
const read = (text, zone = 'UTC') => readDate(text, zone, now)?.toISOString().slice(0, 16);

test.each([
  ['2030-03-15', '2030-03-15T00:00'],
  ['2030-03-15T09:30', '2030-03-15T09:30'],
  ['2030-03-15 5:15 pm', '2030-03-15T17:15'],
  ['2030-03-15T09:30:00+0200', '2030-03-15T07:30'],
  ['03/04/2030', '2030-03-04T00:00'],
  ['03.04.2030', '2030-04-03T00:00'],
  ['15 March 2031', '2031-03-15T00:00'],
  ['March 15th, 2031', '2031-03-15T00:00'],
  ['now', '2030-01-31T23:30'],
  ['Today', '2030-01-31T00:00'],
  ['tomorrow noon', '2030-02-01T12:00'],
  ['yesterday', '2030-01-30T00:00'],
  ['+2 days', '2030-02-02T23:30'],
  ['today + 1 week', '2030-02-07T00:00'],
  ['-18 years', '2012-01-31T23:30'],
  ['+1 month', '2030-03-03T23:30'],
  ['+1 year -1 day', '2031-01-30T23:30'],
  ['3 days ago', '2030-01-28T23:30'],
  ['+2 weekdays', '2030-02-04T23:30'],
  ['thursday', '2030-01-31T00:00'],
  ['next thursday', '2030-02-07T00:00'],
  ['last Wednesday', '2030-01-30T00:00'],
  ['next month', '2030-03-03T23:30'],
  ['last day of next month', '2030-02-28T23:30'],
  ['first day of january next year', '2031-01-01T00:00'],
])('%s is %s', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each(['', 'soon', '2030-02-30', '2030-01-01 25:00', '+99999 years', '12'])('%j is no date', (text) => {
  expect(read(text)).toBeUndefined();
});

test('today is the day in the site’s zone', () => {
  expect(read('today', 'Asia/Tokyo')).toBe('2030-02-01T00:00');
});

test.each([
  ['2030-01-15 09:30', 'Europe/Berlin', '2030-01-15T09:30:00+0100'],
  ['2030-03-31 01:30', 'Europe/Berlin', '2030-03-31T01:30:00+0100'],
  ['2030-03-31 03:30', 'Europe/Berlin', '2030-03-31T03:30:00+0200'],
  ['2030-01-15 09:30', 'America/St_Johns', '2030-01-15T09:30:00-0330'],
])('%s in %s is stored as %s', (text, zone, stored) => {
  expect(formatDateTime(readDate(text, zone), zone)).toBe(stored);
});
