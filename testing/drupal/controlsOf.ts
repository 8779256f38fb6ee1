import { parse } from 'parse5';

/** Each control in some HTML, in order: its name, type, value, whether it is ticked, and its options. */
export function controlsOf(html) {
  return [...tagsIn(parse(html))].flatMap((tag) => {
    const attributes = attributesOf(tag);
    const { name, value = '', type = tag.tagName === 'button' ? 'submit' : 'text' } = attributes;
    if (name === undefined || !/^(?:input|select|textarea|button)$/.test(tag.tagName)) return [];
    if (tag.tagName === 'textarea') return { name, type: 'textarea', value: textOf(tag) };
    if (tag.tagName !== 'select') return { name, type, value, checked: 'checked' in attributes };

    const options = [...tagsIn(tag)].filter(({ tagName }) => tagName === 'option');
    const chosen = options.filter((option) => 'selected' in attributesOf(option));
    const isList = 'multiple' in attributes || Number(attributes.size) > 1;
    const shown = isList ? chosen : [chosen.at(-1) ?? options[0]].filter(Boolean);
    return {
      name,
      type: 'select',
      value: shown.map((option) => attributesOf(option).value),
      options: options.map((option) => [
        attributesOf(option).value,
        textOf(option)
          .replace(/[ \n\t]+/g, ' ')
          .trim(),
      ]),
    };
  });
}

export function* tagsIn(node) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) yield child;
    yield* tagsIn(child);
  }
}

export const attributesOf = (tag) => Object.fromEntries(tag.attrs.map(({ name, value }) => [name, value]));
export const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
