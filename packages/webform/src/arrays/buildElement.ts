import { isRows } from '../kinds/rows';
import type { Input } from '../model/Kind';
import type { WebformElement } from '../model/Model';
import { isField } from '../model/tree';
import { own, toList, toMap, toText, type Properties } from '../support/read';
import { replaceTokensIn } from '../tokens/replaceTokensIn';
import { builders } from './builders';
import { buildStates } from './buildStates';
import { composite } from './composite';
import { flexbox, plain, section, table } from './containers';
import { control } from './field';
import { rows } from './rows';
import type { Place, Scene } from './Scene';
import { container } from './shapes';

declare const process: { env: { NODE_ENV?: string } };

/** The render arrays of those of these elements that the visitor gets to see. */
export function buildChildren(elements: WebformElement[], scene: Scene): [string, Properties][] {
  return elements.filter(isOnForm).map((element) => {
    const input = isField(element) ? scene.startingInput(element) : undefined;
    return [element.key, buildElement(element, scene, [element.key], input)];
  });
}

export function isOnForm({ access, type, properties }: WebformElement): boolean {
  const displayOn = toText(properties['#display_on']);
  return access && displayOn !== 'view' && displayOn !== 'none' && !/^webform_(variant|attachment_\w+)$/.test(type);
}

function buildElement(element: WebformElement, scene: Scene, parents: string[], input: Input): Properties {
  const place: Place = {
    element,
    properties: replaceTokensIn(element.properties, scene),
    parents,
    input,
    scene,
    buildChildren: (elements) => buildChildren(elements, scene),
    buildPart: (part, partParents, partInput) => buildElement(part, scene, partParents, partInput),
  };
  if (!element.missing) return holdsChildren(element) ? build(place) : withFollowers(place);

  const content: [string, Properties][] = element.isStandIn
    ? [[element.key, build(place)]]
    : buildChildren(element.children, scene);
  return {
    ...container('webform-missing', [['webform-placeholder', placeholder(element.path, element.missing)], ...content]),
    '#parents': [`missing-${element.key}`],
    '#states': buildStates(place),
  };
}

function holdsChildren({ children, kind, type }: WebformElement): boolean {
  const builder = own(builders, type) ?? plain;
  return children.length === 0 || (!kind && [plain, flexbox, section, table].includes(builder));
}

/** Elements that were nested in a field or in markup come after it, and are hidden with it. */
function withFollowers(place: Place): Properties {
  const { key, children } = place.element;
  return {
    ...container('webform-wrapper', [[key, build(place)], ...place.buildChildren(children)]),
    '#parents': [`parent-${key}`],
    '#states': buildStates(place, 'visible'),
  };
}

/** Tells a developer, on the page, what cannot be rendered. A visitor sees nothing. */
export function placeholder(title: string, advice: string): Properties | undefined {
  if (process.env.NODE_ENV === 'production') return undefined;
  return { '#theme': 'webform_placeholder', '#title': title, '#advice': advice };
}

function build(place: Place): Properties {
  const { kind, type, parts } = place.element;
  const builder = parts.length > 0 ? composite : (own(builders, type) ?? (kind ? control : plain));
  const array = isRows(kind) ? rows(place, kind, builder) : builder(place);
  return needsWrapper(array) ? wrap(array, place) : array;
}

/** The fieldset around radios and checkboxes takes no `#wrapper_attributes`. */
function needsWrapper(array: Properties): boolean {
  const { class: classes, ...others } = toMap(array['#wrapper_attributes']);
  const isBoxes = /^(radios|checkboxes)$/.test(toText(toList(array['#theme_wrappers'])[0]));
  return isBoxes && toList(classes).length + Object.keys(others).length > 0;
}

function wrap(array: Properties, place: Place): Properties {
  const wrapper = container('webform-wrapper', [[place.element.key, array]], array['#wrapper_attributes']);
  return { ...wrapper, '#parents': [`wrapper-${place.element.key}`], '#states': buildStates(place, 'visible') };
}
