import fc from 'fast-check';

/** Seeded and quick. `PROPERTY_RUNS=100000` makes a long run, and `PROPERTY_SEED` another one. */
export const settings = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
};
export const timeout = settings.numRuns * 200;

const oneOf = (list) => fc.constantFrom(...list.split(' '));

export const types = oneOf(
  'actions button checkbox checkboxes color container date datelist datetime details dropbutton email entity_autocomplete fieldset file form hidden html_tag image_button item label language_configuration language_select link machine_name managed_file more_link number page page_title pager password password_confirm radio radios range select status_messages submit table tableselect text_format textarea textfield url value vertical_tabs weight',
);
const hooks = oneOf(
  'container details fieldset form form_element image input input__x item_list link links pager select status_messages table textarea time vertical_tabs radios autocomplete file_managed_file page',
);
const tags = oneOf(
  'a b br button caption col dd div dl em h1 h2 hr iframe img input li math noscript object option p pre rt ruby script select span style svg table tbody td template textarea th title tr ul SCRIPT',
);
const attributeNames = oneOf(
  'href src style onclick onError srcdoc action formaction xlink:href children dangerouslySetInnerHTML ref key is class id value checked type data-x __proto__ constructor http-equiv',
);
const attributeValues = fc.constantFrom(
  'javascript:run()',
  ' jav\tascript:run()',
  'java&#115;cript:run()',
  'data:text/html,x',
  'background:url(javascript:run())',
  'color:red',
  'x',
  '',
  '"',
  '>',
  '/a',
);

const tagText = fc.tuple(
  tags,
  fc.array(fc.tuple(attributeNames, attributeValues, fc.constantFrom('"', "'", '')), { maxLength: 2 }),
);
export const markup = fc
  .array(
    fc.oneof(
      tagText.map(
        ([tag, attributes]) =>
          `<${tag}${attributes.map(([name, value, quote]) => ` ${name}=${quote}${value}${quote}`).join('')}>`,
      ),
      tags.map((tag) => `</${tag}>`),
      fc.constantFrom('<', '>', '<!--', '-->', '&', '&lt;', '<scr', 'ipt>', ' ', '\n', 'text', '\0', '<![CDATA['),
    ),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(''));

const properties = oneOf(
  'access ajax allowed_tags array_parents attached attributes cache caption children colgroups date_increment date_part_order date_year_range default_value defaults_loaded delta description disabled empty empty_option empty_value errors field_prefix footer group header heading id input items key_order label_attributes lazy_builder links machine_name markup maxlength message_list multiple name options parents path pattern plain_text prefix pre_render process processed required return_value rows size src srcset states suffix tableselect title title_display total_pages tree uri url value weight wrapped_label wrapper_attributes action',
).map((name) => `#${name}`);
const keys = fc.oneof(
  oneOf('a b c 0 1 data class visible checked url title __proto__ constructor length $nodes kind'),
  attributeNames,
);

/** Any JSON value, with Drupal's words in it often enough to reach every branch. */
export const { element: anyArray } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(markup, attributeValues, fc.constantFrom(true, false, null, 0, 1, -1, 2.5, '0', '1', 'a', '[name="a"]')),
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
    tie('element'),
  ),
  element: fc
    .tuple(
      fc.record({ '#type': types, '#tag': tags }, { requiredKeys: [] }),
      fc.oneof(
        fc.constant({}),
        fc.record({ '#theme': hooks }),
        fc.record({ '#theme_wrappers': fc.array(hooks, { maxLength: 2 }) }),
      ),
      fc.dictionary(properties, tie('value'), { maxKeys: 5 }),
      fc.oneof({ maxDepth: 3 }, fc.constant({}), fc.dictionary(keys, tie('element'), { maxKeys: 3 })),
    )
    .map((parts) => JSON.parse(JSON.stringify(Object.fromEntries(parts.flatMap(Object.entries))))),
}));

const choices = { a: 'A', 0: 'Zero', 'x y': 'Spaced' };
const defaults = {
  checkbox: [0, 1, true, '0'],
  checkboxes: [['a'], [0], { a: 'a', 0: 0 }],
  color: ['#aabbcc'],
  date: ['2024-02-29'],
  datelist: ['2024-03-05T14:30:00'],
  datetime: ['2024-03-05T14:20:30'],
  email: ['a@example.com'],
  hidden: ['x', 0],
  number: [0, 2.5],
  password: ['secret'],
  password_confirm: [],
  radios: ['a', 0, 'gone'],
  range: [30],
  select: ['x y', 0, 'gone'],
  textarea: ['one\ntwo'],
  textfield: ['text', 0],
  url: [' https://example.com '],
  weight: [3],
};
const rarely = (value) => fc.constantFrom(undefined, undefined, undefined, value);
const states = fc
  .tuple(oneOf('visible disabled required'), fc.boolean())
  .map(([state, checked]) => ({ [state]: { '[name="toggle"]': { checked } } }));
const shared = {
  '#disabled': rarely(true),
  '#access': rarely(false),
  '#states': fc.option(states, { nil: undefined, freq: 2 }),
  '#prefix': rarely('<div>'),
  '#suffix': rarely('</div>'),
};

const field = fc.constantFrom(...Object.keys(defaults)).chain((type) =>
  fc.record({
    ...shared,
    '#type': fc.constant(type),
    '#title': fc.constant('Title'),
    '#required': rarely(true),
    '#default_value': fc.constantFrom(undefined, ...defaults[type]),
    '#options': fc.constant(/^(?:checkboxes|radios|select)$/.test(type) ? choices : undefined),
    '#multiple': type === 'select' ? fc.boolean() : fc.constant(undefined),
    '#date_year_range': fc.constant('2023:2025'),
  }),
);

/** A sound form of nested groups and fields, with a checkbox that their `#states` follow. */
export const anyForm = fc
  .array(
    fc.oneof(
      field,
      fc.tuple(
        fc.record({ ...shared, '#type': oneOf('container details fieldset'), '#tree': fc.boolean() }),
        field,
        field,
      ),
    ),
    { maxLength: 5 },
  )
  .map((items) => ({
    '#type': 'form',
    toggle: { '#type': 'checkbox' },
    ...Object.fromEntries(
      items.map((item, at) => [
        `f${at}`,
        Array.isArray(item) ? { ...item[0], [`a${at}`]: item[1], [`b${at}`]: item[2] } : item,
      ]),
    ),
  }));
