const options = { s: 'Small', m: 'Medium' };
const plain =
  'checkbox color date datelist datetime email entity_autocomplete file language_select machine_name managed_file number password password_confirm path range search tel text_format textarea textfield url weight';
const field = (type, more) => [
  type,
  { '#type': type, '#title': `The ${type}`, '#description': 'Help', '#required': true, ...more },
];
const rows = { '#header': { name: 'Name' }, '#options': { 7: { name: 'Ann' }, 3: { name: 'Bo' } } };
const links = {
  edit: { title: 'Edit', url: '#edit' },
  copy: { title: 'Copy', url: '#copy' },
  delete: { title: 'Delete', url: '#delete' },
};

/** One of every element type. */
export const everyType = {
  '#type': 'form',
  '#form_id': 'every_type',
  ...Object.fromEntries([
    ...plain.split(' ').map((type) => field(type)),
    ...['checkboxes', 'radios', 'select'].map((type) => field(type, { '#options': options })),
    field('radio', { '#return_value': 'x' }),
    field('item', { '#markup': 'Shown' }),
    field('tableselect', rows),
    ...['container', 'details', 'fieldset', 'fieldgroup'].map((type) =>
      field(type, { [`in_${type}`]: field('textfield')[1] }),
    ),
  ]),
  one_row: { '#type': 'tableselect', '#multiple': false, ...rows },
  wrapped: { '#type': 'checkbox', '#title': 'Wrapped', '#wrapped_label': true },
  languages: { '#type': 'language_configuration' },
  table: {
    '#type': 'table',
    '#header': ['Name', 'Actions'],
    row: { name: field('textfield')[1], actions: { '#type': 'operations', '#links': links } },
  },
  tabs: { '#type': 'vertical_tabs' },
  first: {
    '#type': 'details',
    '#title': 'First',
    '#group': 'tabs',
    in_first: { '#type': 'textfield', '#title': 'In first' },
  },
  second: { '#type': 'details', '#title': 'Second', '#group': 'tabs', in_second: field('textfield')[1] },
  label: { '#type': 'label', '#title': 'Bare', '#for': 'edit-bare' },
  bare: { '#type': 'textfield', '#theme_wrappers': [] },
  unseen: { hidden: { '#type': 'hidden' }, token: { '#type': 'token' }, value: { '#type': 'value', '#value': 1 } },
  list: {
    '#theme': 'item_list',
    '#items': [
      { '#type': 'link', '#title': 'Link', '#url': '/' },
      { '#type': 'html_tag', '#tag': 'em', '#value': 'Tag' },
    ],
  },
  pager: { '#type': 'pager', '#total_pages': 20, '#current_page': 9, '#pagination_heading_level': 'h2' },
  messages: { '#type': 'status_messages', '#message_list': { status: ['Saved'], error: ['One', 'Two'] } },
  actions: {
    '#type': 'actions',
    save: { '#type': 'submit', '#value': 'Save' },
    more: { '#type': 'button', '#value': 'More' },
    go: { '#type': 'image_button', '#title': 'Go', '#src': 'data:image/gif;base64,R0lGODlhAQABAAAAACw=' },
  },
};
