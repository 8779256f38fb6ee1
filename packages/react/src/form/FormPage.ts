import type { FormHost } from '@render-array/core/internal';
import type { NativeControl } from './nativeControls';

/** A form's host, with what only the code that touches the DOM needs. */
export interface FormPage extends FormHost {
  /** The `<form>`, while there is one on the page. Its controls' names hide its properties, so read none of them. */
  tag: HTMLFormElement | null;
  controls(): NativeControl[];
  /** The names of the controls that a widget speaks for. */
  readonly widgets: Set<string>;
  /** The version of the store's input that the page shows. */
  shown: number;
  /** The button of the submission that is under way. */
  submitter: HTMLElement | undefined;
}
