import type { ElementType, ReactNode } from 'react';
import type { Attributes } from '../theme/Attributes';
import type { HookProps } from '../theme/props';
import type { ListItem } from './ItemList';

export interface LinksProps extends HookProps {
  links: ListItem[];
  heading?: ReactNode;
  headingLevel: ElementType;
  headingAttributes?: Attributes;
}

/** Theme hook `links`. */
export function Links({ attributes, links, heading, headingLevel: Heading, headingAttributes }: LinksProps) {
  if (links.length === 0) return null;
  return (
    <>
      {heading && <Heading {...headingAttributes}>{heading}</Heading>}
      <ul {...attributes}>
        {links.map((link) => (
          <li key={link.key} {...link.attributes}>
            {link.content}
          </li>
        ))}
      </ul>
    </>
  );
}
