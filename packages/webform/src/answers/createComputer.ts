import type { Answers, Computed } from '../model/Answers';
import type { Field, Model } from '../model/Model';
import { isLimitError, limitError } from '../support/limits';
import { compute, fieldsInTemplate } from './compute';

export const NOTHING: Computed = { html: '', text: '' };

/** What looking at one answer costs, in characters. */
const LOOK_UP = 10;

/**
 * Works out computed elements under one budget. Once that is spent they are blank, so that a long answer cannot take
 * the form off the page, and `checkBudget` throws.
 */
export function createComputer(model: Model) {
  let spent = 0;
  let failure: Error | undefined;

  function spend(characters: number, path: string): void {
    if ((spent += characters) > model.limits.computed) throw limitError('computed', model.limits, path);
  }

  function withinBudget<T>(work: () => T, fallback: T): T {
    try {
      return failure ? fallback : work();
    } catch (error) {
      if (!isLimitError(error)) throw error;
      failure = error;
      return fallback;
    }
  }

  return {
    spend,
    needs: (field: Field) =>
      withinBudget(() => {
        const fields = fieldsInTemplate(field, model);
        spend(fields.length * LOOK_UP, field.path);
        return fields;
      }, []),
    compute: (field: Field, answers: Answers) => withinBudget(() => compute(field, answers), NOTHING),
    checkBudget(): void {
      if (failure) throw failure;
    },
  };
}
