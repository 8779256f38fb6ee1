import type { ElementType } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import type { HookProps, PartClasses } from '../theme/props';
import { Anchor } from '../tree/Anchor';

interface PagerLink {
  text: string;
  attributes: Attributes;
  isCurrent?: boolean;
}

export interface PagerProps
  extends
    HookProps,
    PartClasses<'list' | 'item' | 'activeItem' | 'link'>,
    Partial<Record<'first' | 'previous' | 'next' | 'last', PagerLink>> {
  pages: PagerLink[];
  moreBefore: boolean;
  moreAfter: boolean;
  heading: string;
  headingLevel: ElementType;
  headingAttributes: Attributes;
}

/** Theme hook `pager`. */
export function Pager({
  attributes,
  pages,
  headingLevel: Heading,
  headingAttributes,
  classNames = {},
  ...props
}: PagerProps) {
  if (pages.length === 0 && !props.next && !props.previous) return null;
  const ellipsis = (
    <li className={cx('pager__item pager__item--ellipsis', classNames.item)} aria-hidden>
      …
    </li>
  );
  return (
    <nav {...attributes} className={cx(attributes?.className, 'pager')} aria-labelledby={headingAttributes.id}>
      <Heading {...headingAttributes} className="visually-hidden">
        {props.heading}
      </Heading>
      <ul className={cx('pager__items js-pager__items', classNames.list)}>
        {renderStep(classNames, props.first, 'first')}
        {renderStep(classNames, props.previous, 'previous', 'prev')}
        {props.moreBefore && ellipsis}
        {pages.map(({ text, attributes: link, isCurrent }) => (
          <li
            key={text}
            className={cx('pager__item', classNames.item, isCurrent && cx('is-active', classNames.activeItem))}
          >
            <Anchor
              attributes={{ ...link, className: classNames.link, 'aria-current': isCurrent ? 'page' : undefined }}
            >
              {text}
            </Anchor>
          </li>
        ))}
        {props.moreAfter && ellipsis}
        {renderStep(classNames, props.next, 'next', 'next')}
        {renderStep(classNames, props.last, 'last')}
      </ul>
    </nav>
  );
}

function renderStep(
  classNames: { item?: string; link?: string },
  link: PagerLink | undefined,
  name: string,
  rel?: string,
) {
  if (!link) return null;
  return (
    <li className={cx(`pager__item pager__item--${name}`, classNames.item)}>
      <Anchor attributes={{ ...link.attributes, className: classNames.link, rel }}>
        <span className="visually-hidden">{link.attributes.title}</span>
        <span aria-hidden>{link.text}</span>
      </Anchor>
    </li>
  );
}
