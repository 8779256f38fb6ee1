const TESTS = 'test/**/*.{ts,tsx}';

// A package's entries are read from its tsdown config. Nothing else may export what no file imports.
export default {
  include: ['files', 'exports', 'types'],
  // A type in an exported signature has to be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // It only adds to other packages' interfaces, and knip does not follow the empty export that brings it in.
  ignoreFiles: ['packages/drupal/src/theme/ThemeHooks.ts'],
  workspaces: {
    '.': { entry: ['scripts/**', 'testing/**/*.{ts,tsx,mjs,js}', 'examples/**'] },
    // The runner bundles these from text.
    'apps/bench': { entry: ['runner/main.ts', 'src/contenders/*', 'src/create*Api.ts', TESTS] },
    'apps/demo': {
      entry: ['src/main.tsx', 'src/*/main.tsx', 'src/examples/{starterOverrides.tsx,callbacks/*}', 'plugins/*', TESTS],
    },
    'packages/*': { entry: [TESTS] },
  },
};
