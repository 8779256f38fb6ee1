import * as core from '@render-array/core';
import * as react from '@render-array/react';
import * as webform from '@render-array/webform';
import * as React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { transform } from 'sucrase';
import type { Overrides } from '../result/Frame';

const MODULES = new Map<string, object>([
  ['react', React],
  ['react/jsx-runtime', jsxRuntime],
  ['@render-array/core', core],
  ['@render-array/react', react],
  ['@render-array/webform', webform],
]);

/** Runs a module of TSX, and gives the theme that it exports or what is wrong with it. Its types are not checked. */
export function runOverrides(source: string): Overrides {
  try {
    const transforms = ['typescript', 'jsx', 'imports'] as const;
    const { code } = transform(source, { transforms: [...transforms], jsxRuntime: 'automatic', production: true });
    const exported: { theme?: unknown; default?: unknown } = {};
    new Function('require', 'exports', code)(importModule, exported);
    const theme = exported.theme ?? exported.default;
    if (typeof theme === 'object' && theme !== null) return { theme };
    return { problem: { message: 'Export the overrides as an object: export const theme = { components: { … } };' } };
  } catch (error) {
    const { message = String(error), loc } = Object(error) as {
      message?: string;
      loc?: { line: number; column: number };
    };
    return { problem: { message: message.replace(/ \(\d+:\d+\)$/, ''), line: loc?.line, column: loc?.column } };
  }
}

function importModule(name: string): object {
  const module = MODULES.get(name);
  if (module) return { __esModule: true, ...module };
  const names = [...MODULES.keys()].filter((known) => !known.includes('jsx'));
  throw new Error(`"${name}" cannot be imported here. These can: ${names.join(', ')}.`);
}
