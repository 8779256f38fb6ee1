/** What the provider's `debug` option adds. An application without it would not print these. */
const DEBUG_ATTRIBUTE = /^data-ra-(?:path|hook|suggestions|winner|component|wrappers)$/;
const VOID_TAG = /^(?:area|br|col|hr|img|input|link|meta|source|track|wbr)$/;

/** The HTML inside an element, indented for reading. White space between tags is not kept. */
export function printHtml(parent: Node): string {
  return printChildren(parent).join('\n');
}

function printChildren(parent: Node): string[] {
  // A form's controls hide its members by their names, and one may be named `childNodes`.
  return [...Reflect.get(Node.prototype, 'childNodes', parent)].flatMap((node) => {
    if (node instanceof Element) return printElement(node);
    const text = node instanceof Text ? node.data.trim() : '';
    return text ? [escape(text)] : [];
  });
}

function printElement(element: Element): string[] {
  const tag = Reflect.get(Element.prototype, 'localName', element);
  const attributes = [...Reflect.get(Element.prototype, 'attributes', element)]
    .filter(({ name }) => !DEBUG_ATTRIBUTE.test(name))
    .map(({ name, value }) => (value ? ` ${name}="${escape(value).replaceAll('"', '&quot;')}"` : ` ${name}`));
  const open = `<${tag}${attributes.join('')}>`;
  if (VOID_TAG.test(tag)) return [open];

  const lines = printChildren(element);
  if (lines.length <= 1 && !lines[0]?.startsWith('<')) return [`${open}${lines.join('')}</${tag}>`];
  return [open, ...lines.map((line) => `  ${line}`), `</${tag}>`];
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
