/** What an application may import, and the most kilobytes that each may add to a page's first load. */
export const IMPORTS = [
  { title: 'RenderArray', most: 55, code: `export { RenderArray } from '@render-array/react';` },
  {
    title: 'The engine, with what a contact form needs',
    most: 30,
    code: `export * from '../../../examples/contactForm';`,
  },
];
