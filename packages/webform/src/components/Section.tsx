import type { HookProps } from '@render-array/react';
import type { ReactNode } from 'react';

export interface WebformSectionProps extends HookProps {
  heading?: ReactNode;
  title_tag?: string;
  title_display?: string;
  description?: ReactNode;
  description_display?: string;
}

/** Theme hook `webform_section`. */
export function Section({
  attributes,
  heading,
  title_tag = 'h2',
  title_display,
  description,
  description_display,
  children,
}: WebformSectionProps) {
  const Heading = /^h[1-6]$/.test(title_tag) ? (title_tag as 'h2') : 'div';
  const hidden = (display?: string) => (display === 'invisible' || display === 'none' ? ' visually-hidden' : '');
  const described = description && <div className={`description${hidden(description_display)}`}>{description}</div>;
  return (
    <section {...attributes} className={`webform-section form-item ${attributes?.className ?? ''}`.trim()}>
      {heading && <Heading className={`webform-section-title${hidden(title_display)}`}>{heading}</Heading>}
      {description_display !== 'after' && described}
      {children}
      {description_display === 'after' && described}
    </section>
  );
}
