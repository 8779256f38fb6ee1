import type { Look } from '../workspace/Workspace';

/** A module that renders the source in an application, with the chosen look. */
export function usageCode(look: Look, isWebform: boolean): string {
  const isBootstrap = look === 'bootstrap';
  const fromReact = [!isWebform && 'RenderArray', isBootstrap && 'RenderArrayProvider'].filter(Boolean);
  const imports = [
    "import { parse } from '@render-array/core/parse';",
    fromReact.length > 0 && `import { ${fromReact.join(', ')} } from '@render-array/react';`,
    isWebform && "import { Webform } from '@render-array/webform';",
    look === 'stylesheet' && "import '@render-array/react/styles.css';",
    look === 'stylesheet' && isWebform && "import '@render-array/webform/styles.css';",
    isBootstrap && "import 'bootstrap/dist/css/bootstrap.css';\nimport { bootstrap } from './bootstrap';",
  ];
  const form = isWebform
    ? '<Webform source={parse(source)} onSubmit={({ data }) => console.log(data)} />'
    : '<RenderArray array={parse(source)} onSubmit={({ values }) => console.log(values)} />';
  const themed = `(\n    <RenderArrayProvider extensions={[bootstrap]}>\n      ${form}\n    </RenderArrayProvider>\n  )`;
  return `${imports.filter(Boolean).join('\n')}

export function App({ source }: { source: string }) {
  return ${isBootstrap ? themed : form};
}
`;
}
