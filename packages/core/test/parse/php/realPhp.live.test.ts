import { orderedEntries } from '@render-array/core';
import { parse } from '@render-array/core/parse';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runPhp } from '../../../../../scripts/drupal/runPhp.mjs';
import { assignments, FUNCTIONS, statements } from './programs';

const seed = Number(process.env.PROPERTY_SEED ?? 2024);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 1000);

/** Runs each program, and prints its result as nested pairs of key and value, or null if it throws or is huge. */
const RUNNER = `${FUNCTIONS}
function secret() { return [0, 'x', 1.5, NULL, [1]][$GLOBALS['turn']++ % 5]; }
function pairs($value) {
  // An array that is put into itself in a loop doubles each time.
  if (++$GLOBALS['size'] > 3000) throw new LengthException();
  if (is_int($value) && abs($value) >= 2 ** 53) return (string) $value;
  return is_array($value) ? array_map(fn ($key) => [(string) $key, pairs($value[$key])], array_keys($value)) : $value;
}
function run() {
  $GLOBALS['size'] = 0;
  try { return json_encode(pairs(eval(func_get_arg(0)))) ?: 'null'; } catch (Throwable) { return 'null'; }
}
error_reporting(0);
set_time_limit(30);
$turn = 0;
echo '[', implode(',', array_map('run', json_decode(stream_get_contents(STDIN)))), ']';`;

async function inRealPhp(arbitrary) {
  const programs = fc.sample(arbitrary, { seed, numRuns });
  const output = await runPhp(['-d', 'precision=14', '-r', RUNNER], { input: JSON.stringify(programs) });
  const results = JSON.parse(output, (_key, value) => (Object.is(value, -0) ? 0 : value));
  return programs.map((program, at) => ({ program, expected: results[at] })).filter(({ expected }) => expected);
}

function pairs(value) {
  if (typeof value !== 'object' || value === null) return value;
  return orderedEntries(value).map(([key, item]) => [key, pairs(item)]);
}

function read(program) {
  const lines = new Set();
  try {
    return { array: parse(program, { format: 'php', onSkip: ({ line }) => lines.add(line) }), lines };
  } catch (cause) {
    throw new Error(`PHP runs this, but it is refused:\n${program}`, { cause });
  }
}

test("an expression has PHP's value, unless its line is reported", async () => {
  let compared = 0;
  for (const { program, expected } of await inRealPhp(assignments)) {
    const { array, lines } = read(program);
    for (const [key, value] of expected) {
      if (lines.has(Number(key.replace('line', '')))) continue;
      expect(pairs(array[key]), `${key} of\n${program}`).toEqual(value);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(numRuns);
});

test("branches, loops, references and calls give PHP's array, unless something is reported", async () => {
  let compared = 0;
  for (const { program, expected } of await inRealPhp(statements)) {
    const { array, lines } = read(FUNCTIONS + program);
    if (lines.size > 0) continue;
    expect(pairs(array), program).toEqual(expected);
    compared++;
  }
  expect(compared).toBeGreaterThan(numRuns / 2);
});

test('a time in a zone is the instant that PHP makes of it', async () => {
  const zones = ['Asia/Tokyo', 'Europe/Paris', 'America/New_York', 'Asia/Kathmandu', 'UTC'];
  // Two of these times do not exist in some zone, and two come twice.
  const times = [
    '2024-06-15 09:30',
    '2024-01-01',
    '2024-03-31 02:30',
    '2024-03-10 02:30',
    '2024-11-03 01:30:15',
    '2024-10-27 02:30',
  ];
  const list = zones.flatMap((zone) => times.map((time) => `'${time}', new DateTimeZone('${zone}')`));
  const real = list.map((args) => `gmdate('Y-m-d\\TH:i:s\\Z', (new DateTime(${args}))->getTimestamp())`);
  const expected = JSON.parse(await runPhp(['-r', `echo json_encode([${real}]);`]));
  expect(parse(`return [${list.map((args) => `new DrupalDateTime(${args})`)}];`)).toEqual(expected);
});
