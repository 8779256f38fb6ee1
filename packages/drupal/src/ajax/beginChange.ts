import { descendants, nameOf } from '../model/PageNode';
import { rootsOf, type Shown } from '../model/Shown';
import { keepFocus } from '../visit/focus';
import { showChanges, type Visit } from '../visit/Visit';

/**
 * Call it as a request is sent. What it gives applies the reply's change to the page, unless the visitor has moved on.
 * In the controls that are replaced Drupal's values then win, but for edits made in the meantime.
 */
export function beginChange(visit: Visit): (change: (shown: Shown) => unknown) => Promise<void> {
  const { visit: count } = visit.state.shown!;
  const marks = new Map([...visit.forms.values()].map(({ handle }) => [handle, handle.getEditMark()]));

  return async (change) => {
    const { shown } = visit.state;
    if (shown?.visit !== count) return;
    const forms = [...visit.forms.values()].map(({ node, handle }) => ({
      handle,
      controls: descendants(node.children).filter(nameOf),
    }));
    try {
      await change(shown);
    } finally {
      const kept = new Set(descendants(rootsOf(shown).flat()));
      for (const { handle, controls } of forms) {
        const names = controls.filter((node) => !kept.has(node)).map((node) => nameOf(node).replace(/\[]$/, ''));
        if (names.length > 0) handle.discardEdits({ names, upTo: marks.get(handle) });
      }
      visit.afterRender.push(keepFocus(visit.root));
      if (visit.state.shown?.visit === count) showChanges(visit, shown);
    }
  };
}
