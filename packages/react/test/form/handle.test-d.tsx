import type { FormHandle } from '@render-array/react';
import { assertType, test } from 'vitest';

declare const form: FormHandle;

test('reset can be an event handler', () => {
  assertType(<button onClick={form.reset} />);
});
