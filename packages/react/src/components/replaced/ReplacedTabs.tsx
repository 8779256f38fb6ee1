import { currentErrors, FORM_TOPIC } from '@render-array/core/internal';
import type { AdapterProps } from '../../form/Adapter';
import { useTopic } from '../../form/useFieldState';
import { PaneContext } from '../../widgets/PaneContext';
import { useTabs } from '../../widgets/useTabs';
import type { ReplacedTabsProps, VerticalTabsProps } from '../../widgets/VerticalTabs';

/** Gives replaced `vertical_tabs` their `tabs`, `open` and `setOpen`. */
export function ReplacedTabs({ component: Component, variables, scope: { form } }: AdapterProps) {
  const { shown, active, select } = useTabs(variables.panes as VerticalTabsProps['panes']);
  const errors = useTopic(form?.store, FORM_TOPIC, () => form && currentErrors(form.store));
  const props: Pick<ReplacedTabsProps, 'tabs' | 'open' | 'setOpen'> = {
    tabs: shown.map(({ path, title, content }) => ({
      key: path,
      title,
      invalid: !!errors?.groups.has(path),
      content: <PaneContext.Provider value={path}>{content}</PaneContext.Provider>,
    })),
    open: active?.path,
    setOpen(key) {
      const pane = shown.find(({ path }) => path === key);
      if (pane) select(pane);
    },
  };
  return <Component {...props} {...variables} />;
}
