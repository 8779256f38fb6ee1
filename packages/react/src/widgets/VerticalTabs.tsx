import type { ReactNode } from 'react';
import { useIsClient } from '../shared/hooks';
import type { HookProps, PartClasses } from '../theme/props';
import { useModule } from './useModule';

export interface VerticalTabsProps extends HookProps, PartClasses<'list' | 'tab' | 'activeTab' | 'panel'> {
  title: string;
  panes: { path: string; id: string; title: string; content: ReactNode }[];
  /** What is no pane, such as the hidden input that posts the open tab. */
  rest?: ReactNode;
}

const load = () => import('./TabList');

/** Theme hook `vertical_tabs`. The server prints the panes as `details`; a browser shows them as tabs. */
export function VerticalTabs(props: VerticalTabsProps) {
  const TabList = useModule(load, useIsClient())?.TabList;
  return (
    <div {...props.attributes}>
      {TabList && <TabList {...props} />}
      {props.panes.map((pane) => (
        <div key={pane.path} data-ra-fields="" className={TabList && props.classNames?.panel}>
          {pane.content}
        </div>
      ))}
      {props.rest}
    </div>
  );
}
