import { member, pick, toFlag, type Properties } from '../support/read';
import { container, modifier, withChildren } from './shapes';
import { group } from './field';
import type { Builder, Place } from './Scene';
import { validateWhole } from './validateWhole';

/** The parts of these do not say what is asked. */
const SHOWS_TITLE = /^webform_(height|mapping|telephone)$/;

export const composite: Builder = (place) => {
  const { type } = place.element;
  const array = {
    ...group(place, `webform-composite ${modifier(type)}`, SHOWS_TITLE.test(type) ? 'before' : 'invisible'),
    // Unlike that of other composites, the `#required` of a mapping asks for at least one answer.
    '#element_validate':
      type === 'webform_mapping' && place.properties['#required'] !== 'all' ? [validateWhole(place)] : [],
  };
  return withChildren({ ...array, '#type': compositeType(place) }, [['webform-parts', buildParts(place)]]);
};

/** A module's own composite has no definition here, and needs none. */
function compositeType({ element, scene }: Place): string {
  return scene.model.options.canRender?.(element.type) ? element.type : 'webform_custom_composite';
}

export function buildParts({ element, properties, parents, input, buildPart }: Place, isInline = false): Properties {
  const inherited = pick(properties, /^#readonly$/);
  const parts = element.layout
    .filter((part) => part.access)
    .map((part): [string, Properties] => {
      const own = { ...part, properties: { ...inherited, ...part.properties } };
      return [`part-${part.key}`, buildPart(own, [...parents, part.key], member(input, part.key))];
    });
  const inline = isInline || toFlag(properties['#flexbox'], /^webform_(height|telephone)$/.test(element.type));
  return container(inline ? 'webform-parts webform-parts--inline' : 'webform-parts', parts);
}
