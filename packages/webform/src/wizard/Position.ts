import type { Read } from '../arrays/Scene';
import type { Input } from '../model/Kind';
import type { Field, Model } from '../model/Model';
import { evaluate } from '../answers/evaluate';
import type { Answers } from '../model/Answers';
import { startingInput } from '../answers/startingInput';
import { firstPage, PREVIEW, previewMode } from '../answers/pages';

/** Where a visitor is in a form. The page's array is built again when this changes, and not as they type. */
export interface Position {
  /** Nothing until they leave the first page. */
  page?: string;
  /** What each field held when its page was last left. */
  left: ReadonlyMap<string, Input>;
  rowCounts: ReadonlyMap<string, number>;
  /** Runs once the page has been rendered. */
  onShown?: () => void;
}

export const INITIAL: Position = { left: new Map(), rowCounts: new Map() };

/** The source may have changed, and taken the page away. */
export function currentPage({ page }: Position, model: Model): string {
  const exists =
    page === PREVIEW ? previewMode(model) !== 'none' : model.pages.some(({ key, access }) => key === page && access);
  return page && exists ? page : firstPage(answersAt(INITIAL, model));
}

export function answersAt(position: Position, model: Model, read?: Read): Answers {
  return evaluate(model, (field) => inputAt(position, field, model, read));
}

/** What a field holds: on this page, or else on the one that it was left on, or else from the start. */
export function inputAt({ left }: Position, field: Field, model: Model, read?: Read): Input {
  const live = field.access ? read?.(field.key) : undefined;
  if (live !== undefined) return live;
  return field.access && left.has(field.key) ? left.get(field.key) : startingInput(field, model);
}
