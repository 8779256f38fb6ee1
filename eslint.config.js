import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (files, group) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message: 'Imports point one way.' }] }] },
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/next-env.d.ts', 'testing/conformance']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  forbid('packages/core/src/**', ['react', 'react-dom', '@render-array/*']),
  forbid('packages/react/src/**', ['@render-array/webform', '@render-array/twig', '**/core/src/**']),
  forbid('packages/{webform,twig}/src/**', ['**/core/src/**', '**/react/src/**']),
);
