import type { HookProps, ThemeOptions } from '@render-array/react';
import { Captcha } from '../components/Captcha';
import { Computed, type WebformComputedProps } from '../components/Computed';
import { Confirmation, type WebformConfirmationProps } from '../components/Confirmation';
import { Counter, type WebformCounterProps } from '../components/Counter';
import { Help, More, type WebformDisclosureProps } from '../components/Disclosure';
import { Message, type WebformMessageProps } from '../components/Message';
import { Placeholder, type WebformPlaceholderProps } from '../components/Placeholder';
import { Preview, type WebformPreviewProps } from '../components/Preview';
import { Progress, type WebformProgressProps } from '../components/Progress';
import { RangeOutput } from '../components/RangeOutput';
import { RatingStars, type WebformRatingStarsProps } from '../components/RatingStars';
import { Section, type WebformSectionProps } from '../components/Section';
import { Signature } from '../components/Signature';
import { Status, type WebformStatusProps } from '../components/Status';
import { elements } from './elements';
import type { WebformMessageCode } from './WebformMessageCode';

declare module '@render-array/core' {
  interface MessageCodes {
    webform: WebformMessageCode;
  }
}

declare module '@render-array/react' {
  interface ThemeHooks {
    webform_captcha: HookProps;
    webform_computed: WebformComputedProps;
    webform_confirmation: WebformConfirmationProps;
    webform_counter: WebformCounterProps;
    webform_element_help: WebformDisclosureProps;
    webform_element_more: WebformDisclosureProps;
    webform_message: WebformMessageProps;
    webform_placeholder: WebformPlaceholderProps;
    webform_preview: WebformPreviewProps;
    webform_progress: WebformProgressProps;
    webform_range_output: HookProps;
    webform_rating_stars: WebformRatingStarsProps;
    webform_section: WebformSectionProps;
    webform_signature: HookProps;
    webform_status: WebformStatusProps;
  }
}

/** Each theme hook's component, and the `#` properties that become its props. */
const HOOKS = {
  webform_captcha: [Captcha, []],
  webform_computed: [Computed, ['compute']],
  webform_confirmation: [Confirmation, ['title', 'message', 'back', 'onBack']],
  webform_counter: [Counter, ['field', 'unit', 'minimum', 'maximum', 'wording']],
  webform_element_help: [Help, ['title', 'content']],
  webform_element_more: [More, ['title', 'content']],
  webform_message: [Message, ['status', 'content', 'closable']],
  webform_placeholder: [Placeholder, ['title', 'advice']],
  webform_preview: [Preview, ['title', 'message', 'sections']],
  webform_progress: [Progress, ['steps', 'current', 'status']],
  webform_range_output: [RangeOutput, []],
  webform_rating_stars: [RatingStars, ['max']],
  webform_section: [Section, ['heading', 'title_tag', 'title_display', 'description', 'description_display']],
  webform_signature: [Signature, []],
  webform_status: [Status, ['status', 'message', 'onRetry']],
} as const;

const hooks = Object.entries(HOOKS);

/** What `<Webform>` adds to the providers above it. Anything that they set wins. */
export const webformTheme: ThemeOptions = {
  elements,
  preprocess: {
    // Core's wrapper shows its title whatever `#title_display` says.
    datetime_wrapper(variables) {
      if (variables.titleDisplay !== 'invisible') return;
      variables.titleAttributes = { ...(variables.titleAttributes as object), className: 'visually-hidden' };
    },
  },
  components: Object.fromEntries(hooks.map(([hook, [component]]) => [hook, component])),
  hooks: Object.fromEntries(
    hooks.map(([hook, [, names]]) => [hook, { variables: Object.fromEntries(names.map((name) => [name, undefined])) }]),
  ),
};
