import { member, pick, toFlag, type Properties } from '../support/read';
import { container, modifier, withChildren } from './arrays';
import { group } from './field';
import type { Builder, Place } from './Scene';

export const composite: Builder = (place) => {
  const array = group(place, `webform-composite ${modifier(place.element.type)}`, 'invisible');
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
  const inline = isInline || toFlag(properties['#flexbox'], element.type === 'webform_telephone');
  return container(inline ? 'webform-parts webform-parts--inline' : 'webform-parts', parts);
}
