import type { ElementType } from 'react';
import { cx, type Attributes } from '../theme/Attributes';
import { Anchor } from './Anchor';
import type { HookProps } from './props';

interface PagerLink {
  text: string;
  attributes: Attributes;
  isCurrent?: boolean;
}

export interface PagerProps extends HookProps, Partial<Record<'first' | 'previous' | 'next' | 'last', PagerLink>> {
  pages: PagerLink[];
  moreBefore: boolean;
  moreAfter: boolean;
  heading: string;
  headingLevel: ElementType;
  headingAttributes: Attributes;
}

/** Theme hook `pager`. */
export function Pager({ attributes, pages, headingLevel: Heading, headingAttributes, ...props }: PagerProps) {
  if (pages.length === 0 && !props.next && !props.previous) return null;
  const ellipsis = (
    <li className="pager__item pager__item--ellipsis" aria-hidden>
      …
    </li>
  );
  return (
    <nav {...attributes} className={cx(attributes?.className, 'pager')} aria-labelledby={headingAttributes.id}>
      <Heading {...headingAttributes} className="visually-hidden">
        {props.heading}
      </Heading>
      <ul className="pager__items js-pager__items">
        {renderStep(props.first, 'first')}
        {renderStep(props.previous, 'previous', 'prev')}
        {props.moreBefore && ellipsis}
        {pages.map(({ text, attributes: link, isCurrent }) => (
          <li key={text} className={cx('pager__item', isCurrent && 'is-active')}>
            <Anchor attributes={{ ...link, 'aria-current': isCurrent ? 'page' : undefined }}>{text}</Anchor>
          </li>
        ))}
        {props.moreAfter && ellipsis}
        {renderStep(props.next, 'next', 'next')}
        {renderStep(props.last, 'last')}
      </ul>
    </nav>
  );
}

function renderStep(link: PagerLink | undefined, name: string, rel?: string) {
  if (!link) return null;
  return (
    <li className={`pager__item pager__item--${name}`}>
      <Anchor attributes={{ ...link.attributes, rel }}>
        <span className="visually-hidden">{link.attributes.title}</span>
        <span aria-hidden>{link.text}</span>
      </Anchor>
    </li>
  );
}
