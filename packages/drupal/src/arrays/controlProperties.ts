import { fromOrderedEntries } from '@render-array/core/engine';
import { controlTag, type PageNode } from '../model/PageNode';
import { toData, toList, toText, type Data } from '../model/read';

/** What the form's store must know of a control: its kind, its name and what it holds at first. */
export function controlProperties(node: PageNode): Data {
  const { attributes, properties } = node;
  const tag = controlTag(node);
  const type = tag === 'input' ? toText(attributes.type).toLowerCase() : tag;
  const [name, value] = [toText(attributes.name), toText(attributes.value)];
  const common = { '#name': name, '#parents': splitName(name), '#disabled': !!attributes.disabled };
  if (/^(?:submit|image|button|reset)$/.test(type ?? '')) {
    const press = { '#rendered': 'button', '#input': type !== 'reset', '#is_button': true, '#value': value };
    return { ...common, '#parents': [`~${node.name}`], ...press };
  }

  // One that has no name is not posted, but still holds what is typed.
  const field = {
    ...common,
    ...(!name && { '#name': storedName(node), '#parents': [storedName(node)] }),
    '#input': true,
  };
  const holding = (kind: string, held: unknown) => ({
    ...field,
    '#rendered': kind,
    '#default_value': held,
    '#value': held,
  });
  if (type === 'checkbox' || type === 'radio') {
    const own = 'value' in attributes ? value : 'on';
    return { ...holding(type, attributes.checked ? own : false), '#return_value': own };
  }
  if (type === 'file') return { ...holding('file', null), '#multiple': !!attributes.multiple };
  if (type === 'textarea') return holding('text', toText(properties['#value']).replace(/\r\n?/g, '\n'));
  if (type !== 'select') return { ...holding('text', value), '#maxlength': attributes.maxlength };

  const options = toList(properties['#options']).map(toData);
  const flat = options.flatMap((option) => (option.options ? toList(option.options).map(toData) : [option]));
  const chosen = flat.filter(({ selected }) => selected).map((option) => toText(option.value));
  const first = Number(attributes.size ?? 1) > 1 || !flat[0] ? null : toText(flat[0].value);
  return {
    ...holding('select', attributes.multiple ? chosen : (chosen.at(-1) ?? first)),
    '#multiple': !!attributes.multiple,
    '#choices': options,
    '#options': fromOrderedEntries(flat.map((option) => [toText(option.value), toText(option.label)])),
  };
}

/** The name under which the form's store keeps a control. */
export function storedName({ name, attributes }: PageNode): string {
  return toText(attributes.name) || `~${name || toText(attributes.id)}`;
}

/** The keys in a name such as `a[b][]`. */
export function splitName(name: string): string[] {
  return name.replace(/\[]$/, '').replace(/]$/, '').split(/]?\[/);
}
