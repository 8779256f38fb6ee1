// Runs in the page. A step is played there in one go, since a round trip for each would take many minutes.

const isShown = (element) => element.checkVisibility();
const settle = () => new Promise((resolve) => setTimeout(resolve));
const text = (node) => node.textContent.replace(/\s+/g, ' ').trim();

function controls() {
  for (const details of document.querySelectorAll('details:not([open])')) details.open = true;
  const all = document.querySelectorAll('form :is(input, select, textarea):not([type="submit"], [type="button"])');
  return [...all].filter(isShown);
}

function find(name, value?) {
  const control = controls().find((each) => each.name === name && (value === undefined || each.value === value));
  if (!control || control.disabled) throw new Error(`No usable control ${name} ${value ?? ''}`);
  return control;
}

export function visibleControls() {
  return controls().map((control) => ({
    name: control.name,
    type: control.type,
    label: control.labels[0] ? text(control.labels[0]) : null,
    disabled: control.matches(':disabled'),
    readonly: control.readOnly ?? false,
    value: control.type === 'select-multiple' ? [...control.selectedOptions].map(({ value }) => value) : control.value,
    checked: /checkbox|radio/.test(control.type) ? control.checked : undefined,
    options:
      control.options &&
      [...control.options].map((option) => ({
        value: option.value,
        label: text(option),
        group: option.parentNode.label,
      })),
  }));
}

/** The keys of the elements that have an invalid control. */
export function errors() {
  const names = controls()
    .filter((control) => control.ariaInvalid === 'true')
    .map(({ name }) => name);
  return [...new Set(names.map((name) => /^(?:files\[)?([^[\]]+)/.exec(name)[1]))].sort();
}

export async function fill({ fill: name, value }) {
  const control = find(name);
  control.focus();
  if (control.options) {
    for (const wanted of [value].flat()) {
      if (![...control.options].some((option) => option.value === wanted))
        throw new Error(`No option ${wanted} in ${name}`);
    }
    for (const option of control.options) option.selected = [value].flat().includes(option.value);
    control.dispatchEvent(new Event('change', { bubbles: true }));
  } else if (/^(date|time|range)$/.test(control.type)) {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(control, value);
    control.dispatchEvent(new Event('input', { bubbles: true }));
  } else {
    control.select();
    // The browser's own editing, so that maxlength and the input's type apply.
    document.execCommand(value === '' ? 'delete' : 'insertText', false, value);
  }
  control.blur();
  await settle();
}

export async function check({ check: name, value, on }) {
  const control = find(name, value);
  if (control.checked !== on) control.click();
  await settle();
}

export async function upload({ upload: name, filename, content, encoding }) {
  const transfer = new DataTransfer();
  transfer.items.add(
    new File([encoding ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)) : content], filename),
  );
  const control = find(name);
  control.files = transfer.files;
  control.dispatchEvent(new Event('change', { bubbles: true }));
  do await settle();
  while (document.querySelector('progress') || !document.body.textContent.includes(filename));
}

export async function press({ press: action, element, row }) {
  const inRow = element && controls().find(({ name }) => name.startsWith(`${element}[items][${row ?? 0}]`));
  const scope = inRow?.closest(row === undefined ? '.webform-multiple' : '.webform-multiple-row') ?? document;
  const button = [...scope.querySelectorAll(`[data-ra-action="${action}"]`)].findLast(isShown);
  if (!button) throw new Error(`No button to ${action}`);
  button.click();
  do await settle();
  while (document.querySelector('[aria-busy]'));
  await settle();
}
