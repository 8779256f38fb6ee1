import { evaluate } from '../answers/evaluate';
import { firstPage, PREVIEW, previewMode } from '../answers/pages';
import { startingInput } from '../answers/startingInput';
import type { Read } from '../arrays/Scene';
import type { Answers } from '../model/Answers';
import type { Input } from '../model/Kind';
import type { Field, Model } from '../model/Model';

/** Where a visitor is in a form. The page's array is built again when this changes, and not as they type. */
export interface Position {
  /** Nothing until they leave the first page. */
  page?: string;
  /** What each field held when its page was last left. */
  left: ReadonlyMap<string, Input>;
  /** What the application has put in place of a field's default, since the form was loaded. */
  given: ReadonlyMap<string, Input>;
  rowCounts: ReadonlyMap<string, number>;
  /** Runs once the page has been rendered. */
  onShown?: () => void;
}

export const INITIAL: Position = { left: new Map(), given: new Map(), rowCounts: new Map() };

/** The source may have changed, and taken the page away. */
export function currentPage({ page, given }: Position, model: Model): string {
  const exists =
    page === PREVIEW ? previewMode(model) !== 'none' : model.pages.some(({ key, access }) => key === page && access);
  return page && exists ? page : firstPage(answersAt({ ...INITIAL, given }, model));
}

export function answersAt(position: Position, model: Model, read?: Read): Answers {
  return evaluate(model, (field) => inputAt(position, field, model, read));
}

/** What a field holds: on this page, or else on the one that it was left on, or else from the start. */
export function inputAt(position: Position, field: Field, model: Model, read?: Read): Input {
  const live = field.access ? read?.(field.key) : undefined;
  if (live !== undefined) return live;
  return field.access && position.left.has(field.key)
    ? position.left.get(field.key)
    : inputAtStart(position, field, model);
}

export function inputAtStart({ given }: Position, field: Field, model: Model): Input {
  return given.has(field.key) ? given.get(field.key) : startingInput(field, model);
}
