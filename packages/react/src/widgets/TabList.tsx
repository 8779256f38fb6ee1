import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import { cx } from '../theme/Attributes';
import { useTabs } from './useTabs';
import { useWidget } from './useWidget';
import type { VerticalTabsProps } from './VerticalTabs';

/** Makes tabs of the panes that follow it. Those are mounted already, and may have focus, so it works on their DOM. */
export function TabList({ title, panes, classNames = {} }: VerticalTabsProps) {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const prefix = useWidget()?.form.store.idPrefix ?? '';
  // The tabs arrive after the page, and must not hide a field that is being typed in.
  const [focused] = useState(() =>
    panes.find((pane) => document.getElementById(prefix + pane.id)?.matches(':focus-within')),
  );
  const { shown, active, select } = useTabs(panes, focused?.path);

  useLayoutEffect(() => {
    const root = ref.current!.parentElement!;
    const panels = [...root.children].slice(1, panes.length + 1) as HTMLElement[];
    panels.forEach((panel, index) =>
      showAsPanel(panel, `${id}${index}`, shown.includes(panes[index]!), panes[index] === active),
    );
  });

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const index = shown.indexOf(active!);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    select(shown.at(next % shown.length)!);
    ([...event.currentTarget.children].at(next % shown.length) as HTMLElement).focus();
  }

  return (
    <div
      ref={ref}
      role="tablist"
      aria-orientation="vertical"
      aria-label={title}
      className={cx('vertical-tabs__menu', classNames.list)}
      hidden={!active}
      onKeyDown={onKeyDown}
    >
      {shown.map((pane) => (
        <button
          key={pane.path}
          type="button"
          role="tab"
          className={cx(classNames.tab, pane === active && classNames.activeTab)}
          id={`${id}${panes.indexOf(pane)}-tab`}
          aria-controls={`${id}${panes.indexOf(pane)}`}
          aria-selected={pane === active}
          tabIndex={pane === active ? 0 : -1}
          onClick={() => select(pane)}
        >
          {pane.title}
        </button>
      ))}
    </div>
  );
}

function showAsPanel(panel: HTMLElement, id: string, hasTab: boolean, isActive: boolean): void {
  Object.assign(panel, { id, hidden: !isActive });
  panel.setAttribute('role', 'tabpanel');
  if (hasTab) panel.setAttribute('aria-labelledby', `${id}-tab`);
  else panel.removeAttribute('aria-labelledby');
}
