import type { ReactNode } from 'react';
import { useIsClient } from '../shared/hooks';
import type { HookProps, PartClasses } from '../theme/props';
import { PaneContext } from './PaneContext';
import { useModule } from './useModule';

export interface VerticalTabsProps extends HookProps, PartClasses<'list' | 'tab' | 'activeTab' | 'panel'> {
  title: string;
  panes: { path: string; id: string; title: string; content: ReactNode }[];
  /** What is no pane, such as the hidden input that posts the open tab. */
  rest?: ReactNode;
}

/** What a component that replaces `vertical_tabs` gets besides. It must print `rest` too. */
export interface ReplacedTabsProps extends VerticalTabsProps {
  /** The panes that `#states` shows. `content` is a pane without its own title. `invalid` says that it holds an error. */
  tabs: { key: string; title: string; content: ReactNode; invalid: boolean }[];
  /** The key of the open tab. A failed submit opens that of the first error. */
  open: string | undefined;
  setOpen: (key: string) => void;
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
          <PaneContext.Provider value={TabList && pane.path}>{pane.content}</PaneContext.Provider>
        </div>
      ))}
      {props.rest}
    </div>
  );
}
