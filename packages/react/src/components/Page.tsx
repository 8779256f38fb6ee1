import { Fragment, type ReactNode } from 'react';
import { cx } from '../theme/Attributes';
import type { HookProps } from '../theme/props';

export interface PageProps extends HookProps {
  /** The regions that have content, by name. */
  regions: Record<string, ReactNode>;
}

/** Theme hook `page`. A region that it has no place for follows the content. */
export function Page({ attributes, regions }: PageProps) {
  const {
    header,
    primary_menu,
    secondary_menu,
    breadcrumb,
    highlighted,
    help,
    content,
    sidebar_first,
    sidebar_second,
    footer,
    ...others
  } = regions;
  return (
    <div {...attributes} className={cx(attributes?.className, 'layout-container')}>
      <header>{header}</header>
      {primary_menu}
      {secondary_menu}
      {breadcrumb}
      {highlighted}
      {help}
      <main>
        <a id="main-content" tabIndex={-1} />
        <div className="layout-content">
          {content}
          {Object.entries(others).map(([name, region]) => (
            <Fragment key={name}>{region}</Fragment>
          ))}
        </div>
        {sidebar_first && <aside className="layout-sidebar-first">{sidebar_first}</aside>}
        {sidebar_second && <aside className="layout-sidebar-second">{sidebar_second}</aside>}
      </main>
      {footer && <footer>{footer}</footer>}
    </div>
  );
}
