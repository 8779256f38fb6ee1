import type { Node } from '../syntax/Node';
import { toKey } from '../values/convert';
import { copy } from '../values/operate';
import { Markup, PhpArray, Unknown, type PhpValue } from '../values/PhpValue';
import { findMethod, lineage, shortName } from './declarations';
import { invoke } from './invoke';
import { refuseIfStrict, report } from './report';
import type { Scope } from './Scope';

/** Whether a method takes a form and gives it back. */
export function buildsForm(method: string | undefined): boolean {
  return /^(?:build\w*Form|form|blockForm|settingsForm)$/.test(method ?? '');
}

/** The name of the nearest parent that the text does not hold. */
export function baseName(scope: Scope): string {
  return shortName(lineage(scope, scope.subject).at(-1)?.parentName ?? '');
}

export function isConfirmForm(scope: Scope): boolean {
  return /^(?:(?:Content)?Entity)?ConfirmFormBase$/.test(baseName(scope));
}

/** What `parent::buildForm($form)` gives, when the parent is not in the text. The common parents add their buttons. */
export function parentForm(scope: Scope, node: Node, method: string, given: PhpValue): PhpValue {
  if (!(given instanceof PhpArray)) return given;
  const form = copy(scope, given);
  if (method === 'buildForm' && baseName(scope) === 'ConfigFormBase') return addSaveButton(scope, form);
  if (method === 'buildForm' && isConfirmForm(scope)) return addConfirmation(scope, node, form);

  scope.unseenParent = node;
  if (scope.isStrict) return form;
  report(scope, { node, cause: 'The parent class is not in this text.' }, 'What it adds to the form is left out.');
  form.partial = true;
  // The parent of an entity's form calls `form()` for the fields.
  const fields = method === 'buildForm' ? findMethod(scope, scope.subject, 'form') : undefined;
  return fields ? invoke(scope, fields, [form, new Unknown(node)]) : form;
}

function addSaveButton(scope: Scope, form: PhpArray): PhpArray {
  const actions = copyAt(scope, form, 'actions');
  actions.set('#type', 'actions');
  actions.set('submit', primaryButton('Save configuration'));
  form.set('actions', actions);
  return form;
}

function addConfirmation(scope: Scope, node: Node, form: PhpArray): PhpArray {
  const cause = `The parent class, ${baseName(scope)}, builds this form from several methods.`;
  refuseIfStrict(scope, node, `${cause} Give parse an onSkip option to have them read.`);
  const ask = (name: string, fallback?: PhpValue) => {
    const callee = findMethod(scope, scope.subject, name);
    if (callee) return invoke(scope, callee, []);
    return fallback ?? new Unknown(node, name === 'getQuestion' ? '[question]' : '#', `${name}() is not in this text.`);
  };

  const attributes = copyAt(scope, form, '#attributes');
  const classes = copyAt(scope, attributes, 'class');
  classes.set(undefined, 'confirmation');
  attributes.set('class', classes);
  const question = ask('getQuestion');
  form.set('#title', question);
  form.set('#attributes', attributes);
  // Drupal's page prints the title, and here there is no page around the form.
  form.set('question', PhpArray.of({ '#type': 'html_tag', '#tag': 'h2', '#value': question, '#weight': -100n }));
  form.set(
    'description',
    PhpArray.of({ '#markup': ask('getDescription', new Markup('This action cannot be undone.')) }),
  );
  form.set(toKey(ask('getFormName', 'confirm')), PhpArray.of({ '#type': 'hidden', '#value': 1n }));

  const cancel = PhpArray.of({
    '#type': 'link',
    '#title': ask('getCancelText', 'Cancel'),
    '#attributes': PhpArray.of({ class: PhpArray.list(['button', 'dialog-cancel']) }),
    '#url': ask('getCancelUrl'),
  });
  form.set(
    'actions',
    PhpArray.of({ '#type': 'actions', submit: primaryButton(ask('getConfirmText', 'Confirm')), cancel }),
  );
  return form;
}

function primaryButton(caption: PhpValue): PhpArray {
  return PhpArray.of({ '#type': 'submit', '#value': caption, '#button_type': 'primary' });
}

function copyAt(scope: Scope, array: PhpArray, key: string): PhpArray {
  const value = array.get(key);
  return value instanceof PhpArray ? copy(scope, value) : new PhpArray();
}
