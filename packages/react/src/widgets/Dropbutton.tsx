import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { HookProps, PartClasses } from '../components/props';
import { useIsClient } from '../hooks';
import { useRenderContext } from '../provider/RenderArrayProvider';
import { cx } from '../theme/Attributes';

/** Theme hook `dropbutton_wrapper`. In a browser, every link but the first is behind a button. */
export function Dropbutton({
  attributes,
  children,
  element,
  classNames = {},
}: HookProps & PartClasses<'widget' | 'toggle'>) {
  const { t } = useRenderContext();
  const [isOpen, setOpen] = useState(false);
  const [root, toggle] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const hasMore = useIsClient() && Object.keys(element?.['#links'] ?? {}).filter((key) => key[0] !== '#').length > 1;

  // The list is the `links` hook's, which an application may have replaced, so it is reached through the DOM.
  useEffect(() => {
    root.current?.querySelectorAll('li').forEach((item, index) => (item.hidden = hasMore && !isOpen && index > 0));
  });

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape' && isOpen) {
      setOpen(false);
      toggle.current?.focus();
    } else if (step && hasMore) {
      event.preventDefault();
      const stops = [...root.current!.querySelectorAll<HTMLElement>('li:not([hidden]) :is(a, button, input)')];
      const index = stops.indexOf(event.target as HTMLElement);
      if (isOpen) stops.at((Math.max(index, 0) + step) % stops.length)?.focus();
      setOpen(true);
    }
  }

  return (
    <div
      {...attributes}
      ref={root}
      className={cx(attributes?.className, 'dropbutton-wrapper', hasMore && 'dropbutton-multiple', isOpen && 'open')}
      onKeyDown={onKeyDown}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
    >
      <div className={cx('dropbutton-widget', classNames.widget)}>
        {children}
        {hasMore && (
          <button
            ref={toggle}
            type="button"
            className={cx('dropbutton-toggle', classNames.toggle)}
            aria-expanded={isOpen}
            aria-label={t('dropbutton_more', 'More actions')}
            onClick={() => setOpen(!isOpen)}
          >
            <span aria-hidden>▾</span>
          </button>
        )}
      </div>
    </div>
  );
}
