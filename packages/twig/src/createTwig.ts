import type { Options } from '@render-array/core';
import { Budget, type TwigLimits } from './values/Budget';
import { valueError } from './values/errors';
import { inlineTemplate } from './inlineTemplate';
import { runTemplate } from './runTemplate';

/** Options of {@link createTwig}. */
export interface TwigOptions {
  /** Replaces default limits. */
  limits?: Partial<TwigLimits>;
}

/** Provider options that add the `inline_template` element, and Twig for Webform's computed elements. */
export interface TwigExtension extends Options {
  /**
   * Renders a template to a string of HTML. Values are escaped, but the template's own markup is not filtered.
   *
   * @throws RenderArrayError If the template is invalid, fails, or goes past a limit.
   */
  renderTemplate: (template: string, context?: Record<string, unknown>) => string;
}

/** Makes the Twig extension with limits of your own. */
export function createTwig({ limits }: TwigOptions = {}): TwigExtension {
  return {
    elements: { inline_template: inlineTemplate(limits) },
    renderTemplate(template, context) {
      const { parts } = runTemplate(template, context, new Budget(limits));
      if (parts.every((part) => typeof part === 'string')) return parts.join('');
      throw valueError(
        'it prints an array, which only an inline_template element can render. To list its items, use |join.',
      );
    },
  };
}

/** The Twig extension, for `<RenderArrayProvider extensions={[twig]}>`. */
export const twig: TwigExtension = /* @__PURE__ */ createTwig();
