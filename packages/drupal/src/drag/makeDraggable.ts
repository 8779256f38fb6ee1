import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import type { PageNode } from '../model/PageNode';
import type { Move } from './moveRow';

export { moveRow } from './moveRow';

/** How far to the side a row is dragged to change its depth by one, in pixels. */
const INDENT = 20;

/** Lets a row be dragged by its handle, and have others dropped on it. Gives the function that undoes that. */
export function makeDraggable(handle: HTMLElement, row: () => PageNode, onMove: (move: Move) => void): () => void {
  const element = handle.closest<HTMLElement>('tr, [role="row"]') ?? handle;
  const isAfter = ({ clientY }: { clientY: number }) => {
    const { top, height } = element.getBoundingClientRect();
    return clientY > top + height / 2;
  };
  const clear = () => delete element.dataset.raDrop;

  const stopDragging = draggable({
    element: handle,
    getInitialData: () => ({ table: element.parentElement }),
    onGenerateDragPreview: ({ nativeSetDragImage }) => nativeSetDragImage?.(element, 0, element.offsetHeight / 2),
    onDrop({ location: { initial, current } }) {
      const to = current.dropTargets[0]?.data.to as Move['to'];
      const sideways = (current.input.clientX - initial.input.clientX) * (element.closest('[dir="rtl"]') ? -1 : 1);
      if (to) onMove({ to, indent: Math.trunc(sideways / INDENT) });
    },
  });
  const stopDropping = dropTargetForElements({
    element,
    canDrop: ({ source }) => source.data.table === element.parentElement,
    getData: ({ input }) => ({ to: { row: row(), isAfter: isAfter(input) } }),
    onDrag: ({ location }) => (element.dataset.raDrop = isAfter(location.current.input) ? 'after' : 'before'),
    onDragLeave: clear,
    onDrop: clear,
  });
  return () => (stopDragging(), stopDropping());
}
