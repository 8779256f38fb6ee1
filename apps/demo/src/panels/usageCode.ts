import type { Look } from '../workspace/Workspace';

export type SourceKind = keyof typeof SOURCES;

const PARSE = "import { parse } from '@render-array/core/parse';";

const SOURCES = {
  array: {
    imports: [PARSE],
    prop: 'source',
    jsx: '<RenderArray array={parse(source)} onSubmit={({ values }) => console.log(values)} />',
  },
  webform: {
    imports: [PARSE, "import { Webform } from '@render-array/webform';"],
    prop: 'source',
    jsx: '<Webform source={parse(source)} onSubmit={({ data }) => console.log(data)} />',
  },
  page: {
    imports: ["import { createDrupalClient, DrupalPage } from '@render-array/drupal';"],
    prop: 'path',
    jsx: '<DrupalPage client={client} path={path} />',
  },
};

/** What each look imports, and the name of its theme. */
const LOOKS: Record<Look, { imports: string[]; theme?: string }> = {
  bare: { imports: [] },
  stylesheet: { imports: ["import '@render-array/react/styles.css';"] },
  bootstrap: {
    imports: ["import 'bootstrap/dist/css/bootstrap.css';", "import { bootstrap } from './bootstrap';"],
    theme: 'bootstrap',
  },
  mui: {
    imports: ["import '@render-array/react/styles.css';", "import { muiTheme } from '@render-array/mui';"],
    theme: 'muiTheme',
  },
  shadcn: {
    imports: ['// Copy the folder examples/shadcn here.', "import { shadcnTheme } from './shadcn/theme';"],
    theme: 'shadcnTheme',
  },
};

/** A module that renders the source in an application, with the chosen look. */
export function usageCode(look: Look, kind: SourceKind): string {
  const { prop, jsx } = SOURCES[kind];
  const { theme } = LOOKS[look];
  const fromReact = [kind === 'array' && 'RenderArray', theme && 'RenderArrayProvider'].filter(Boolean);
  const head = [
    ...SOURCES[kind].imports,
    fromReact.length > 0 && `import { ${fromReact.join(', ')} } from '@render-array/react';`,
    ...LOOKS[look].imports,
    look === 'stylesheet' && kind === 'webform' && "import '@render-array/webform/styles.css';",
    kind === 'page' && "\nconst client = createDrupalClient({ baseUrl: '/drupal' });",
  ];
  const themed = `(\n    <RenderArrayProvider extensions={[${theme}]}>\n      ${jsx}\n    </RenderArrayProvider>\n  )`;
  return `${head.filter(Boolean).join('\n')}

export function App({ ${prop} }: { ${prop}: string }) {
  return ${theme ? themed : jsx};
}
`;
}
