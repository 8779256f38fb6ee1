import { childKeys, isDenied } from '../array/children';
import { copyArray } from '../array/copyArray';
import type { DrupalElement, FormElement } from '../array/DrupalElement';
import { cleanId } from '../array/htmlNames';
import { limitError } from '../array/limits';
import { toTexts } from '../array/lists';
import { joinPath } from '../array/paths';
import { isPhpArray, isTrue, toText, type PhpMap } from '../array/php';
import { alter, callbacksOf } from '../context/callbacks';
import { checkAccess, checkChildAccess } from '../context/checkAccess';
import { reportFailure } from '../context/createContext';
import { findDefinition } from '../context/definitions';
import { withDefaults } from '../context/withDefaults';
import type { Form } from '../contracts/Form';
import type { FormState } from '../contracts/FormState';
import { buildInput, readValue } from './buildInput';
import { indexForm } from './indexForm';
import { prepareRoot } from './prepareRoot';

interface Build {
  formState: FormState;
  root: FormElement;
  count: number;
}

/** Builds a form top down, as Drupal does. `source` is a copy of `original` that may be changed. */
export function buildForm(source: PhpMap, original: object, formState: FormState): Form {
  const replacement = formState.options.rebuild?.replacements.get('');
  const array = replacement ? copyArray(replacement, formState.limits) : source;
  const root = withDefaults(prepareRoot(array, formState), '', formState) as FormElement;
  root['#parents'] = toTexts(root['#parents']);
  root['#array_parents'] = [];
  if (root['#id']) root['#attributes']['data-drupal-selector'] ??= root['#selector'] ?? cleanId(root['#id']);
  const build = { formState, root, count: 0 };
  return indexForm(buildElement(root, undefined, '', true, build), original, formState);
}

function buildElement(
  given: FormElement,
  parent: FormElement | undefined,
  key: string,
  takesDefaults: boolean,
  build: Build,
): FormElement {
  const { formState } = build;
  let element = given;
  checkAccess(element, element['#path'], formState);
  const definition = findDefinition(element, formState.options);
  const isInput = (element['#input'] = isTrue(element['#input']));
  // Only the build may say this, not the array.
  element['#takes_input'] &&= false;
  if (isInput && element['#options']) for (const name of childKeys(element)) checkChildAccess(element, name, formState);
  if (isInput) buildInput(element, definition, takesDefaults, formState);
  // A field that is told to take no input still shows its default.
  else if (definition?.value && (element['#value'] ?? null) === null) readValue(element, definition, formState);

  if (!isTrue(element['#processed'])) {
    for (const callback of callbacksOf(element, '#process', formState, definition?.process)) {
      element = keep(alter(element, callback, formState, build.root), parent, key, build);
    }
  }
  // A field that makes its own parts also gives them their defaults.
  buildChildren(element, takesDefaults && !(isInput && definition?.value && definition.process), build);
  if (element['#after_build'] && !isTrue(element['#after_build_done'])) {
    for (const callback of callbacksOf(element, '#after_build', formState)) {
      element = keep(alter(element, callback, formState), parent, key, build);
    }
  }
  return element;
}

/** Puts what a callback returned in its element's place. */
function keep(element: FormElement, parent: FormElement | undefined, key: string, build: Build): FormElement {
  if (parent) parent[key] = element;
  else build.root = element;
  return element;
}

function buildChildren(parent: FormElement, takesDefaults: boolean, build: Build): void {
  const { formState } = build;
  const { limits, options } = formState;
  let index = -1;
  for (const key of childKeys(parent)) {
    index++;
    const path = joinPath(parent['#path'], key);
    const replacement = options.rebuild?.replacements.get(path);
    const source = replacement ? copyArray(replacement, limits) : parent[key];
    if (!isPhpArray(source)) continue;
    if (++build.count > limits.elements) throw limitError('elements', limits);
    if (parent['#array_parents'].length >= limits.depth) throw limitError('depth', limits, `${path.slice(0, 60)}…`);
    if (source['#lazy_builder']) {
      parent[key] = { '#weight': index / 1000, ...source };
      continue;
    }
    try {
      const child = place(withDefaults(source, path, formState), parent, key, formState);
      // With a weight for its place, an element at 0 goes before those that set none.
      if (child['#weight'] === undefined || child['#weight'] === null) child['#weight'] = index / 1000;
      else parent['#sorted'] = false;
      buildElement((parent[key] = child), parent, key, takesDefaults, build);
    } catch (error) {
      // A field that cannot be built cannot be validated, so a submission must not go on without it.
      if (formState.isSubmitted()) throw error;
      reportFailure(error, path, formState);
      parent[key] = null;
    }
  }
}

/** Gives a child what follows from its place: its parents, its id, and what its parent passes down. */
function place(child: DrupalElement, parent: FormElement, key: string, formState: FormState): FormElement {
  if (isDenied(parent)) child['#access'] = false;
  if (parent['#disabled'] !== undefined) child['#disabled'] ??= parent['#disabled'];
  if (parent['#allow_focus'] !== undefined) child['#allow_focus'] ??= parent['#allow_focus'];
  const inTree = (child['#tree'] = isTrue(child['#tree'] ?? parent['#tree'])) && isTrue(parent['#tree']);
  const given = child['#parents'] && toTexts(child['#parents']);
  const parents = (child['#parents'] = given?.length ? given : inTree ? withKey(parent['#parents'], key) : [key]);
  child['#array_parents'] = withKey(parent['#array_parents'], key);

  const attributes = child['#attributes'];
  // What a live Drupal has rendered has all the ids that it should have.
  if (child['#id'] === undefined && child['#rendered']) return child as FormElement;
  if (child['#id'] === undefined) {
    const id = (attributes['data-drupal-selector'] = cleanId(
      `edit-${parents.length === 1 ? parents[0] : parents.join('-')}`,
    ));
    child['#id'] = formState.uniqueId(id, true);
  } else if (child['#id'] && !isTrue(child['#processed'])) {
    attributes['data-drupal-selector'] = cleanId(child['#id']);
  } else if (attributes['aria-describedby']) {
    // Drupal refers to a description whether it prints one or not. The hooks that do print one refer to it again.
    attributes['aria-describedby'] = withoutId(toText(attributes['aria-describedby']), `${child['#id']}--description`);
  }
  return child as FormElement;
}

function withoutId(ids: string, unwanted: string): string | undefined {
  return (
    ids
      .split(' ')
      .filter((id) => id !== unwanted)
      .join(' ') || undefined
  );
}

/** A spread would leave room for 16 more keys, in a list that the form keeps. */
function withKey(keys: string[], key: string): string[] {
  return keys.length === 0 ? [key] : keys.concat([key]);
}
