/** Bubbles from a control that has to be seen. Tabs answer by showing the pane that it is in. */
export const REVEAL = 'ra-reveal';

/** Opens every `details` and tab around an element. */
export function reveal(element: Element | null | undefined): void {
  for (let outer = element?.closest('details'); outer; outer = outer.parentElement?.closest('details'))
    outer.open = true;
  element?.dispatchEvent(new Event(REVEAL, { bubbles: true }));
}
