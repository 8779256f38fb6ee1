import type { ThemeFacts } from '../frame/messages';

type Start = [type: string, props: string, jsx: string];

/** A component to start from, for each hook whose own is plain. */
const STARTS: Record<string, Start> = {
  input: ['InputProps', '{ attributes }', '<input {...attributes} />'],
  textarea: ['HookProps', '{ attributes }', '<textarea {...attributes} />'],
  form: ['HookProps', '{ attributes, children }', '<form {...attributes}>{children}</form>'],
  container: ['HookProps', '{ attributes, children }', '<div {...attributes}>{children}</div>'],
  form_element_label: [
    'FormElementLabelProps',
    '{ attributes, title, children }',
    '<label {...attributes}>{title}{children}</label>',
  ],
  form_element: [
    'FormElementProps',
    'props',
    `<div {...props.attributes}>
  {props.label}
  {props.children}
  {props.errors && <div {...props.errorAttributes}>{props.errors}</div>}
  {props.description && <div {...props.descriptionAttributes}>{props.description}</div>}
</div>`,
  ],
  fieldset: [
    'FieldWrapperProps',
    'props',
    `<fieldset {...props.attributes}>
  <legend>{props.title}</legend>
  {props.children}
  {props.errors && <div {...props.errorAttributes}>{props.errors}</div>}
  {props.description && <div {...props.descriptionAttributes}>{props.description}</div>}
</fieldset>`,
  ],
  details: [
    'DetailsProps',
    'props',
    `<details {...props.attributes}>
  <summary {...props.summaryAttributes}>{props.title}</summary>
  {props.errors && <div {...props.errorAttributes}>{props.errors}</div>}
  {props.description && <div {...props.descriptionAttributes}>{props.description}</div>}
  {props.children}
</details>`,
  ],
};

const USAGE = '// <RenderArrayProvider extensions={[theme]}>';

/** A module to paste into an application, which changes the inspected part by its most specific name. */
export function startingOverride({ hook, suggestions }: Pick<ThemeFacts, 'hook' | 'suggestions'>): string {
  const name = suggestions[0] ?? hook;
  // A plain component would throw away the work of a rich one, such as a table's. A preprocess adds to it.
  return Object.hasOwn(STARTS, hook) ? withComponent(name, STARTS[hook]!) : withPreprocess(name);
}

function withComponent(name: string, [type, props, jsx]: Start): string {
  const component = `My${name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase())}`;
  return `import type { ${type}, ThemeOptions } from '@render-array/react';

function ${component}(${props}: ${type}) {
  return ${jsx.includes('\n') ? `(\n${jsx.replace(/^/gm, '    ')}\n  )` : jsx};
}

${USAGE}
export const theme: ThemeOptions = {
  components: { ${toKey(name)}: ${component} },
};
`;
}

function withPreprocess(name: string): string {
  return `import type { ThemeOptions } from '@render-array/react';

${USAGE}
export const theme: ThemeOptions = {
  preprocess: {
    ${toKey(name)}({ attributes }) {
      attributes.className = \`\${attributes.className ?? ''} my-class\`;
    },
  },
};
`;
}

/** A suggestion's name comes from the array, and must not turn into code. */
function toKey(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
}
