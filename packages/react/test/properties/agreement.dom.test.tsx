import { processSubmission } from '@render-array/core';
import { RenderArray } from '@render-array/react';
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { expectCleanHydration } from '../../../../testing/markup';
import { anyForm, settings, timeout } from './arbitraries';

const fewer = { ...settings, numRuns: Math.ceil(settings.numRuns / 3) };

test('the server and the client render the same tree', { timeout }, async () => {
  await fc.assert(
    fc.asyncProperty(anyForm, async (array) => void (await expectCleanHydration(<RenderArray array={array} />))),
    fewer,
  );
});

const TEXTS = {
  color: ['#112233'],
  date: ['', '2024-01-31'],
  time: ['', '09:30'],
  number: ['', '3', '0.5'],
  range: ['7'],
};

function edit(control, choice) {
  if (/checkbox|radio/.test(control.type)) return fireEvent.click(control);
  const texts = control.options
    ? [...control.options].map(({ value }) => value)
    : (TEXTS[control.type] ?? ['', '0', 'a b', 'b@example.com']);
  fireEvent.change(control, { target: { value: texts[choice % texts.length] } });
}

test("the browser's store gives what processSubmission makes of its FormData", { timeout }, async () => {
  const check = async (array, edits) => {
    const [formRef, onSubmit] = [createRef(), vi.fn()];
    const form = render(<RenderArray array={array} formRef={formRef} onSubmit={onSubmit} onChange={() => {}} />)
      .container.firstChild;
    for (const [index, choice] of edits) {
      const controls = form.querySelectorAll(':is(input, select, textarea):not(:disabled, [type=hidden])');
      edit(controls[index % controls.length], choice);
    }
    const live = formRef.current.getValues();
    const { values, errors } = await processSubmission(array, new FormData(form));
    await act(() => formRef.current.submit());
    expect([live, formRef.current.getErrors()]).toEqual([values, errors]);
    if (Object.keys(errors).length === 0) expect(onSubmit.mock.lastCall[0].values).toEqual(values);
  };
  await fc.assert(fc.asyncProperty(anyForm, fc.array(fc.tuple(fc.nat(), fc.nat())), check).afterEach(cleanup), fewer);
});
