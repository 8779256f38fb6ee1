import '@render-array/webform';
import '@render-array/drupal';
import type { Messages } from '@render-array/core';
import { defineTheme } from '@render-array/react';
import { assertType, test } from 'vitest';

declare module '@render-array/core' {
  interface MessageCodes {
    shop: 'sold_out';
  }
}

test('the hooks and codes of both packages and of the application are all known', () => {
  assertType<Messages>({ required: '', webform_add: '', dialog_close: '', sold_out: '' });
  assertType(defineTheme({ components: { webform_progress: () => null, dialog: () => null } }));
});
