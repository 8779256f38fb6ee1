import { copyArray } from '../array/copyArray';
import type { DrupalElement } from '../array/DrupalElement';
import { limitError } from '../array/limits';
import { joinPath } from '../array/paths';
import { isForeignNode, isPhpArray, isTrue, type PhpMap } from '../array/php';
import { alter, callbacksOf } from '../context/callbacks';
import { checkAccess } from '../context/checkAccess';
import { reportFailure } from '../context/createContext';
import { findDefinition } from '../context/definitions';
import { withDefaults } from '../context/withDefaults';
import type { Form, Field } from '../contracts/Form';
import type { Rendering } from '../contracts/Rendering';
import type { Token } from '../contracts/Tree';
import { buildForm } from '../form/buildForm';
import { createFormState } from '../form/createFormState';
import { moveIntoGroups } from '../form/groups';
import { balance } from '../markup/balance';
import { compileStates } from '../states/compileStates';
import { renderMarkup } from './content';
import { noteAccess, noteInput } from './personal';
import { renderLazy } from './renderLazy';
import { renderThemed } from './renderThemed';

/** Appends one element's output to `out`. If it fails, it is reported and leaves nothing. */
export function renderElement(source: unknown, path: string, rendering: Rendering, out: Token[]): void {
  if (!isPhpArray(source)) return renderNonArray(source, path, rendering, out);
  const { limits, depth, form, inFormTag } = rendering;
  if (++rendering.count > limits.elements) throw limitError('elements', limits);
  if (++rendering.depth > limits.depth) throw limitError('depth', limits, `${path.slice(0, 60)}…`);
  const start = out.length;
  try {
    renderAllowed(source, path, rendering, out);
  } catch (error) {
    reportFailure(error, path, rendering);
    out.length = start;
    // What failed once may work next time, so the gap must not be cached.
    rendering.bubbled.push({ '#cache': { 'max-age': 0 } });
  }
  rendering.depth = depth;
  rendering.form = form;
  rendering.inFormTag = inFormTag;
}

/** Builds `source` as a form and renders it. `original` is kept unchanged, to build the form again from. */
export function renderForm(source: PhpMap, original: object, rendering: Rendering, out: Token[]): Form {
  const form = buildForm(source, original, createFormState(rendering));
  compileStates(form, rendering);
  moveIntoGroups(form);
  rendering.form = form;
  rendering.unstorable++;
  renderElement(form.root.element, '', rendering, out);
  rendering.form = undefined;
  return form;
}

function renderAllowed(source: PhpMap, path: string, rendering: Rendering, out: Token[]): void {
  if (isTrue(source['#printed'])) return;
  const field = source['#array_parents'] ? rendering.form?.fields.get(source['#path'] as string) : undefined;
  const element = field?.element === source ? field.element : withDefaults(source, field?.path ?? path, rendering);
  if (element['#access'] !== undefined || element['#access_callback']) {
    const isAllowed = checkAccess(element, element['#path'], rendering);
    noteAccess(element, rendering);
    if (!isAllowed) return;
  }

  if (element['#type'] === 'form' && !rendering.form) {
    const tokens: Token[] = [];
    const form = renderForm(copyArray(source, rendering.limits), source, rendering, tokens);
    out.push({ kind: 'form', key: path, form, children: balance(tokens, rendering.limits) });
  } else if (rendering.options.cache && element['#cache'] && !isTrue(element['#create_placeholder'])) {
    const render = renderFresh.bind(undefined, element, source, field, rendering);
    rendering.options.cache.render(element, rendering, out, render);
  } else {
    renderFresh(element, source, field, rendering, out);
  }
}

function renderFresh(
  given: DrupalElement,
  source: PhpMap,
  field: Field | undefined,
  rendering: Rendering,
  out: Token[],
) {
  if (source['#lazy_builder']) {
    renderLazy(source, given['#path'], rendering, out);
    return given;
  }
  if (isTrue(given['#create_placeholder'])) {
    rendering.report(given['#path'], 'A placeholder needs a #lazy_builder.', '#create_placeholder');
  }
  let element = given;
  if (isTrue(element['#input'])) noteInput(element, rendering);
  const definition = field?.element === element ? field.definition : findDefinition(element, rendering.options);
  if (definition?.isPersonal) rendering.unstorable++;
  for (const callback of callbacksOf(element, '#pre_render', rendering, definition?.preRender)) {
    element = alter(element, callback, rendering);
  }
  if (element['#access'] !== undefined) noteAccess(element, rendering);
  if (!isTrue(element['#printed']) && checkAccess(element, element['#path'], rendering)) {
    const path = element['#path'];
    if (element['#prefix']) renderMarkup(element['#prefix'], joinPath(path, '#prefix'), rendering, out);
    renderThemed(element, definition, field, rendering, out);
    if (element['#suffix']) renderMarkup(element['#suffix'], joinPath(path, '#suffix'), rendering, out);
  }
  if (element['#cache'] || element['#attached']) {
    rendering.bubbled.push({ '#cache': element['#cache'], '#attached': element['#attached'] });
  }
  return element;
}

function renderNonArray(value: unknown, path: string, rendering: Rendering, out: Token[]): void {
  if (isForeignNode(value)) out.push({ kind: 'foreign', key: path, value });
  else if (value !== null && value !== undefined && value !== '' && value !== false) {
    const key = path.slice(path.lastIndexOf('.') + 1);
    const fixes = `For a property, write "#${key}". For text, write { "#plain_text": … }.`;
    rendering.report(path, `A child must be a render array, and this ${typeof value} is not. ${fixes}`);
  }
}
