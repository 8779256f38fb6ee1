import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { HookProps, PartClasses } from '../components/props';
import { useClientLayoutEffect, useIsClient } from '../hooks';
import { cx } from '../theme/Attributes';
import { REVEAL } from './reveal';
import { useTabs } from './useTabs';

export interface VerticalTabsProps extends HookProps, PartClasses<'list' | 'tab' | 'activeTab' | 'panel'> {
  title: string;
  panes: { path: string; id: string; title: string; content: ReactNode }[];
  /** What is no pane, such as the hidden input that posts the open tab. */
  rest?: ReactNode;
}

/** Theme hook `vertical_tabs`. The server prints the panes as `details`; a browser shows them as tabs. */
export function VerticalTabs({ attributes, title, panes, rest, classNames = {} }: VerticalTabsProps) {
  const [id, isClient] = [useId(), useIsClient()];
  const root = useRef<HTMLDivElement>(null);
  const { shown, active, select } = useTabs(panes);

  useClientLayoutEffect(() => {
    if (!isClient) return;
    for (const details of root.current!.querySelectorAll<HTMLDetailsElement>(
      ':scope > [role="tabpanel"] > details, :scope > [role="tabpanel"] > div > details',
    )) {
      details.open = true;
      details.querySelector<HTMLElement>(':scope > summary')?.setAttribute('hidden', '');
    }
  });
  // Not a passive effect: the summary's runs first, and would find nobody listening.
  useClientLayoutEffect(() => {
    const element = root.current!;
    const onReveal = ({ target }: Event) => {
      const panels = [...element.querySelectorAll<HTMLElement>(':scope > [role="tabpanel"]')];
      const index = panels.findIndex((panel) => panel.contains(target as Node));
      if (!panes[index]) return;
      select(panes[index]);
      // The caller is about to focus the control, and cannot wait for a render.
      panels.forEach((panel, at) => (panel.hidden = at !== index));
    };
    element.addEventListener(REVEAL, onReveal);
    return () => element.removeEventListener(REVEAL, onReveal);
  });

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const index = shown.indexOf(active!);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    select(shown.at(next % shown.length)!);
    ([...event.currentTarget.children].at(next % shown.length) as HTMLElement).focus();
  }

  const idOf = (pane: (typeof panes)[number]) => `${id}${panes.indexOf(pane)}`;
  return (
    <div {...attributes} ref={root}>
      {isClient && active && (
        <div
          role="tablist"
          aria-orientation="vertical"
          aria-label={title}
          className={cx('vertical-tabs__menu', classNames.list)}
          onKeyDown={onKeyDown}
        >
          {shown.map((pane) => (
            <button
              key={pane.path}
              type="button"
              role="tab"
              className={cx(classNames.tab, pane === active && classNames.activeTab)}
              id={`${idOf(pane)}-tab`}
              aria-controls={idOf(pane)}
              aria-selected={pane === active}
              tabIndex={pane === active ? 0 : -1}
              onClick={() => select(pane)}
            >
              {pane.title}
            </button>
          ))}
        </div>
      )}
      {panes.map((pane) => (
        <div
          key={pane.path}
          data-ra-fields=""
          {...(isClient && {
            role: 'tabpanel',
            className: classNames.panel,
            id: idOf(pane),
            'aria-labelledby': shown.includes(pane) ? `${idOf(pane)}-tab` : undefined,
            hidden: pane !== active,
          })}
        >
          {pane.content}
        </div>
      ))}
      {rest}
    </div>
  );
}
