// The stored formats, as users have them. Never change these: add a sample for a new version.

export const TEXT = "name:\n  '#type': textfield\n  '#title': Prénom 🌱\n";

export const SOURCE_LINK_1 =
  '#v=1&look=bootstrap&dir=rtl&source=y0vMTbXiUlBQVy6pLEhVt1IoSa0oSctMzUmBCGaW5IBEA4oOr8zLz1X4ML9nIxcA';
export const EXAMPLE_LINK_1 = '#v=1&look=bare&dir=ltr&example=states';
export const EXAMPLE_IDS_1 = [
  'first-field',
  'wrapped-labels',
  'every-element',
  'states',
  'dependent-select',
  'add-another',
  'steps',
  'time-range',
  'lazy-page',
  'webform',
];

export const STORAGE_KEY_1 = 'render-array-playground:1';
export const STORAGE_1 = String.raw`{"current":"draft-1","drafts":{"draft-1":{"title":"name.yml","text":"name:\n  '#type': textfield\n  '#title': Prénom 🌱\n"}},"answers":{"draft-1":{"name":"Ada"}},"look":"bare","dir":"rtl"}`;

export const OVERRIDES = 'export const theme = { components: { input: () => <b>Mine</b> } };';
export const OVERRIDES_LINK_2 =
  '#v=2&look=bare&dir=ltr&source=y0vMTbXiUlBQVy6pLEhVt1IoSa0oSctMzUmBCGaW5IBEA4oOr8zLz1X4ML9nIxcA&overrides=S60oyC8qUUjOzysuUSjJSM1NVbBVqAbycwvy81LzSoqtgLzMvILSEisFDU0FWzsFmyQ738y8VBv9JDuFWoVaawA';
