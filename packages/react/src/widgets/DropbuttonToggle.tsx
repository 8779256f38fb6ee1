import { useLayoutEffect, useRef } from 'react';
import { cx } from '../theme/Attributes';
import { useRenderContext } from '../theme/RenderArrayProvider';

interface DropbuttonToggleProps {
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
  className?: string;
}

/** The button that shows the further links beside it, and the keys that move among them. */
export function DropbuttonToggle({ isOpen, setOpen, className }: DropbuttonToggleProps) {
  const { t } = useRenderContext();
  const ref = useRef<HTMLButtonElement>(null);

  // The list is the `links` hook's, which an application may have replaced, so it is reached through the DOM.
  useLayoutEffect(() => {
    const toggle = ref.current!;
    const widget = toggle.parentElement!;
    const items = widget.querySelectorAll('li');
    items.forEach((item, index) => (item.hidden = !isOpen && index > 0));

    function onKeyDown(event: KeyboardEvent) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.key === 'Escape' && isOpen) {
        setOpen(false);
        toggle.focus();
      } else if (step) {
        event.preventDefault();
        const stops = [...widget.querySelectorAll<HTMLElement>('li:not([hidden]) :is(a, button, input)')];
        const index = stops.indexOf(event.target as HTMLElement);
        if (isOpen) stops.at((Math.max(index, 0) + step) % stops.length)?.focus();
        setOpen(true);
      }
    }
    const onFocusOut = ({ relatedTarget }: FocusEvent) => widget.contains(relatedTarget as Node) || setOpen(false);
    widget.addEventListener('keydown', onKeyDown);
    widget.addEventListener('focusout', onFocusOut);
    return () => {
      items.forEach((item) => (item.hidden = false));
      widget.removeEventListener('keydown', onKeyDown);
      widget.removeEventListener('focusout', onFocusOut);
    };
  });

  return (
    <button
      ref={ref}
      type="button"
      className={cx('dropbutton-toggle', className)}
      aria-expanded={isOpen}
      aria-label={t('dropbutton_more', 'More actions')}
      onClick={() => setOpen(!isOpen)}
    >
      <span aria-hidden>▾</span>
    </button>
  );
}
