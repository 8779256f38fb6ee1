import { useRenderContext } from '@render-array/react/engine';
import { useContext, useEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { Move } from '../drag/moveRow';
import type { PageNode } from '../model/PageNode';
import { showChanges } from '../visit/Visit';
import { FormKeyContext, usePage } from './PageContext';
import { useClientLayoutEffect } from './useClientLayoutEffect';

type Dragging = typeof import('../drag/makeDraggable');

/** What a row is dragged by, or moved with the arrow keys. Until its code is there, the weights do the same job. */
export function DragHandle({ row }: { row: () => PageNode }) {
  const { t } = useRenderContext();
  const [{ visit }, formKey] = [usePage(), useContext(FormKeyContext)];
  const [dragging, setDragging] = useState<Dragging>();
  const ref = useRef<HTMLSpanElement>(null);

  function move(where: Move) {
    const { node, handle } = visit.forms.get(formKey)!;
    const place = dragging?.moveRow(node, row(), where, visit.state.shown!.settings, handle);
    if (!place) return;
    const { position, count, level } = place;
    const moved = t('drag_moved', 'Row @position of @count. Save to keep the order.', { position, count });
    visit.update({ announcement: level ? `${t('drag_level', 'Level @level.', { level })} ${moved}` : moved });
    visit.afterRender.push(() => ref.current?.focus());
    showChanges(visit);
  }

  function onKeyDown(event: KeyboardEvent) {
    const inward = event.currentTarget.closest('[dir="rtl"]') ? -1 : 1;
    const moves: Record<string, Move> = {
      ArrowUp: { to: 'up' },
      ArrowDown: { to: 'down' },
      ArrowRight: { indent: inward },
      ArrowLeft: { indent: -inward },
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    move(moves[event.key]!);
  }

  const latest = useRef({ row, move });
  useClientLayoutEffect(() => void (latest.current = { row, move }));
  useEffect(() => void import('../drag/makeDraggable').then(setDragging, () => {}), []);
  useEffect(
    () =>
      dragging?.makeDraggable(
        ref.current!,
        () => latest.current.row(),
        (to) => latest.current.move(to),
      ),
    [dragging],
  );

  const label = t('drag_handle', 'Move this row, by dragging or with the arrow keys');
  return (
    dragging && (
      <span
        ref={ref}
        className="tabledrag-handle"
        role="button"
        tabIndex={0}
        aria-label={label}
        title={label}
        onKeyDown={onKeyDown}
      />
    )
  );
}
