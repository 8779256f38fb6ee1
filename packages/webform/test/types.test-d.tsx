import { defineTheme, RenderArrayProvider } from '@render-array/react';
import { Webform, type WebformHandle, type WebformProgressProps, type WebformSettings } from '@render-array/webform';
import { createRef } from 'react';
import { expectTypeOf, test } from 'vitest';

test('a misspelt setting is an error, and one that has no effect here is not', () => {
  <Webform source="" settings={{ preview: 1, limit_total: 5, wizard_preview_link: true }} />;
  // @ts-expect-error -- It is `preview_label`.
  <Webform source="" settings={{ preview_lable: 'Check' }} />;
  expectTypeOf<{ preview: number; [name: string]: unknown }>().toExtend<WebformSettings>();
});

test('a theme gets the props of Webform’s hooks', () => {
  defineTheme({
    components: {
      webform_progress({ steps }) {
        expectTypeOf(steps).toEqualTypeOf<WebformProgressProps['steps']>();
        return null;
      },
      // @ts-expect-error -- It has no such prop.
      webform_status: ({ text }: { text: number }) => text,
    },
  });
});

test('the handle gives data', () => {
  const formRef = createRef<WebformHandle>();
  <Webform source="" formRef={formRef} validateOn="blur" />;
  expectTypeOf(formRef.current!.getPage()).toBeString();
});

test('a misspelt message code is an error', () => {
  <RenderArrayProvider messages={{ webform_next: 'Weiter' }} />;
  // @ts-expect-error -- It is `webform_next`.
  <RenderArrayProvider messages={{ webform_nxet: 'Weiter' }} />;
});
