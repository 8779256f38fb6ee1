import type { Options } from '@render-array/core';
import { inlineTemplate } from './inlineTemplate';
import { runTemplate } from './runTemplate';
import { Budget, type TwigLimits } from './values/Budget';
import { valueError } from './values/errors';

/** Options of {@link createTwig}. */
export interface TwigOptions {
  /** Replaces default limits. */
  limits?: Partial<TwigLimits>;
}

/** Provider options that add the `inline_template` element, and Twig for Webform's computed elements. */
export interface TwigExtension extends Options {
  /**
   * Renders a template to a string of HTML. Values are escaped, but the template's own markup is not filtered.
   * Calls that are given the same `batch` object share one budget of steps and characters.
   *
   * @throws RenderArrayError If the template is invalid, fails, or goes past a limit.
   */
  renderTemplate: (template: string, context?: Record<string, unknown>, batch?: object) => string;
}

/** Makes the Twig extension with limits of your own. */
export function createTwig({ limits }: TwigOptions = {}): TwigExtension {
  const budgets = new WeakMap<object, Budget>();
  const budgetOf = (batch: object) => budgets.get(batch) ?? budgets.set(batch, new Budget(limits)).get(batch)!;
  return {
    elements: { inline_template: inlineTemplate(budgetOf) },
    renderTemplate(template, context, batch = {}) {
      const { parts } = runTemplate(template, context, budgetOf(batch));
      if (parts.every((part) => typeof part === 'string')) return parts.join('');
      throw valueError(
        'it prints an array, which only an inline_template element can render. To list its items, use |join.',
      );
    },
  };
}

/** The Twig extension, for `<RenderArrayProvider extensions={[twig]}>`. */
export const twig: TwigExtension = /* @__PURE__ */ createTwig();
