// The layers of each package, lowest first. A folder may import only from the layers before its own, and folders that
// share a layer know nothing of each other.
const LAYERS = {
  'core/src': 'array < markup < contracts < parse context < form < states < render < cache submit < store < builtins',
  'core/src/builtins': 'shared < hooks < types',
  'core/src/parse': 'text < json php yaml',
  'core/src/parse/php': 'syntax < values < library < interpreter',
  'react/src': 'shared < theme < form < tree < widgets < components < builtins',
  'webform/src':
    'support < dates masks options source < model < kinds < tokens < answers < prepare < client < arrays < components < theme < wizard',
  'drupal/src': 'client < model server < arrays visit < ajax drag < actions < components < theme',
  'mui/src': 'shared < controls groups feedback',
  'twig/src': 'values < library < expression < engine',
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

function layerRules(parent, order) {
  const layers = order.split(' < ').map((layer) => layer.split(' '));
  const root = `^packages/${parent}/`;
  return [
    ...layers.flatMap((layer, index) =>
      layer.map((folder) =>
        forbid(
          'layers',
          { path: `${root}${folder}/` },
          { path: root, pathNot: `${root}(${[folder, ...layers.slice(0, index).flat()].join('|')})/` },
        ),
      ),
    ),
    forbid('folder-without-a-layer', { path: root }, { path: `${root}(?!(${layers.flat().join('|')})/)[^/]+/` }),
  ];
}

export default {
  forbidden: [
    ...Object.entries(LAYERS).flatMap(([parent, order]) => layerRules(parent, order)),
    forbid('unresolved', { path: '^packages/' }, { couldNotResolve: true }),
    forbid(
      'core-stands-alone',
      { path: '^packages/core/' },
      { path: '^packages/(?!core/)|node_modules/react(-dom)?/' },
    ),
    forbid('react-knows-only-core', { path: '^packages/react/' }, { path: '^packages/(?!core/|react/)' }),
    forbid(
      'only-entries-of-other-packages',
      { path: '^((?:packages|apps)/[^/]+)/' },
      { path: '^packages/', pathNot: '^$1/|/styles\\.css$', dependencyTypesNot: ['aliased-tsconfig-paths'] },
    ),
    forbid('internal-is-for-react', { pathNot: '^packages/react/' }, { path: '^packages/core/src/internal' }),
    forbid(
      'built-ins-are-an-extension',
      { path: '^packages/core/src/builtins/[^/]+/' },
      { path: '^packages/core/src/(states|render|cache|submit|store)/' },
    ),
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
  },
};
