import { defaultExclude, type TestProjectInlineConfiguration } from 'vitest/config';
import { findPhp } from './scripts/drupal/findPhp.mjs';
import { sourceAliases } from './scripts/sourceAliases.ts';

const stylesheets = { find: /^@render-array\/(\w+\/styles\.css)$/, replacement: `${import.meta.dirname}/packages/$1` };

/** A test's file name says where it runs: `*.node.test.ts` belongs to the project `node`. */
function project(name: string, test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration {
  return {
    oxc: { jsx: { runtime: 'automatic' } },
    resolve: { alias: [...sourceAliases, stylesheets], dedupe: ['react', 'react-dom'] },
    test: {
      name,
      include: [`**/*.${name}.test.{ts,tsx}`],
      testTimeout: 60_000,
      chaiConfig: { truncateThreshold: 400 },
      ...test,
    },
  };
}

const ON_BUILT_PACKAGES = ['{testing/packages,apps/guestbook/test}/*.browser.test.ts'];
const STARTER = 'apps/next/test/*.live.test.ts';

export default [
  project('node', { environment: 'node' }),
  project('dom', { environment: 'jsdom', setupFiles: ['testing/setupDom.ts'] }),
  // These run in Node, and drive Chromium or a package manager.
  project('browser', {
    exclude: [...defaultExclude, ...ON_BUILT_PACKAGES],
    testTimeout: 120_000,
    hookTimeout: 600_000,
  }),
  // Apart, so that the packages are built only when one of these is run.
  project('packed', {
    include: [...ON_BUILT_PACKAGES, ...(findPhp() ? [STARTER] : [])],
    expect: { poll: { timeout: 30_000 } },
    globalSetup: 'testing/packages/pack.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  }),
  // These need PHP, and most of them a throwaway Drupal and Chromium.
  project('live', {
    exclude: [...defaultExclude, STARTER],
    globalSetup: 'testing/drupal/prepare.ts',
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  }),
  // These start a Redis or Valkey server.
  project('redis', { hookTimeout: 120_000 }),
  project('types', {
    include: [],
    typecheck: { enabled: true, include: ['**/*.test-d.{ts,tsx}'], tsconfig: 'testing/tsconfig.types.json' },
  }),
];
