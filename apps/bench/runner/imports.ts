/**
 * What an application may import, with the kilobytes that it is to add to a page's first load. Tests hold each to
 * `most`, which is what it has come down to so far.
 */
export const IMPORTS = [
  { title: 'RenderArray', target: 55, most: 68.5, code: `export { RenderArray } from '@render-array/react';` },
  {
    title: 'The engine, with what a contact form needs',
    target: 30,
    most: 50,
    code: `export { buttonType, emailType, formType, textareaType, textfieldType } from '@render-array/core/builtins';
      export { localDriver } from '@render-array/core/engine';
      export { formElementTemplate, formTemplate, inputTemplate, textareaTemplate } from '@render-array/react/builtins';
      export { RenderArray, RenderArrayProvider } from '@render-array/react/engine';`,
  },
  { title: 'DrupalPage', target: 40, most: 68, code: `export { DrupalPage } from '@render-array/drupal';` },
];
