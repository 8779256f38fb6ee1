const DECLARATION = /(?:"[^"]*"?|'[^']*'?|\([^)]*\)?|[^;"'(])+/g;
const UNSAFE = /expression\s*\(|script\s*:|(?<![-\w])behavior\s*:|-moz-binding|\\/i;
/** A control named `style` stands in for its form's, and React would then set these on the control itself. */
const DOM_PROPERTY = /^(?:inner|outer|form|on|src|data|textContent|type|name|id$)/;

/** A `style` attribute as the map that React wants, unless it could run script. What is malformed is skipped. */
export function parseStyle(text: string): Record<string, string> | undefined {
  const css = text.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
  if (UNSAFE.test(css)) return undefined;
  const style: Record<string, string> = {};
  for (const [declaration] of css.matchAll(DECLARATION)) {
    const [, name, value] = /^(--[\w-]+|[a-z-]+)\s*:([^]*)/i.exec(declaration.trim()) ?? [];
    const property = name?.startsWith('--') ? name : name && camelCase(name.toLowerCase().replace(/^-ms-/, 'ms-'));
    if (property && !(property in {}) && !DOM_PROPERTY.test(property)) style[property] = value!.trim();
  }
  return style;
}

export function camelCase(name: string): string {
  return name.replace(/[-:]([a-z])/g, (_dash, letter: string) => letter.toUpperCase());
}
