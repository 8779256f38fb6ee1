import type { KeyboardEvent, PointerEvent } from 'react';

interface SplitterProps {
  label: string;
  /** Of the line itself: a vertical one moves sideways. */
  orientation: 'vertical' | 'horizontal';
  /** The percentage of the parent that comes before it. */
  value: number;
  onChange: (value: number) => void;
}

const [LEAST, MOST, STEP] = [15, 85, 5];

/** A line between two panes, which is moved by dragging or with the arrow keys. */
export function Splitter({ label, orientation, value, onChange }: SplitterProps) {
  const move = (next: number) => onChange(Math.min(Math.max(Math.round(next), LEAST), MOST));

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    move(100 * (orientation === 'vertical' ? (clientX - left) / width : (clientY - top) / height));
  }

  function onKeyDown(event: KeyboardEvent) {
    const [less, more] = orientation === 'vertical' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const next = { [less]: value - STEP, [more]: value + STEP, Home: LEAST, End: MOST }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    move(next);
  }

  return (
    <div
      role="separator"
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={value}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
