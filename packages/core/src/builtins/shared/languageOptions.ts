import type { PhpMap } from '../../array/php';
import type { RenderContext } from '../../contracts/RenderContext';

// The flags of Drupal's LanguageInterface.
export const CONFIGURABLE = 1;
export const LOCKED = 2;
export const SITE_DEFAULT = 4;

export function languageOptions(flags: number, { options, t }: RenderContext): PhpMap {
  return {
    ...(flags & SITE_DEFAULT && { site_default: t('language_site_default', "Site's default language") }),
    ...(flags & CONFIGURABLE && (options.languages ?? { en: 'English' })),
    ...(flags & LOCKED && {
      und: t('language_unspecified', '- Not specified -'),
      zxx: t('language_none', '- Not applicable -'),
    }),
  };
}
