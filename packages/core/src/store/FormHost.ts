import type { Field } from '../contracts/Form';
import type { FormDriver, FormRequest, SubmitResult } from '../contracts/FormDriver';
import type { StandardSchema } from '../contracts/StandardSchema';
import type { Submitted } from '../contracts/Submitted';
import type { Steps } from '../submit/maybeAsync';
import type { Posted } from '../submit/submitForm';
import type { LiveErrors } from './FormMemory';
import type { FormStore } from './FormStore';

/** When a field's errors are first shown. Once shown, one is checked again on each edit. */
export type ValidateOn = 'submit' | 'blur' | 'change';

/** The page that a form is on, as the store sees it. Each property is read anew, as the array and the props change. */
export interface FormHost {
  readonly store: FormStore;
  readonly driver: Driver;
  readonly schema: StandardSchema | undefined;
  readonly validateOn: ValidateOn;
  /** Takes a valid submission from `localDriver`. Without it, the browser posts the form. */
  readonly deliver: ((submitted: Submitted) => unknown) | undefined;
  /** Hears each edit. */
  onChange(): void;
  /** Brings into the store what was put in controls without an event. */
  sync(): void;
  /** Resolves once all that was asked for is on the page, and `store` is that of the newest array. */
  settle(): Promise<void>;
  /** What a browser would post, with this button. */
  formData(button?: Field): FormData;
  /** What a browser would refuse in one field, or else in the whole form. */
  constraints(field?: Field): LiveErrors;
}

/** A driver as the store knows it. Only `localDriver` has more than a public one. */
export interface Driver extends FormDriver {
  local?: LocalRules;
}

/** What a driver that validates in the browser adds. */
export interface LocalRules {
  checkForm(store: FormStore, button: Field | undefined): Steps<{ errors: LiveErrors; posted: Posted }>;
  checkField(store: FormStore, field: Field): Steps<LiveErrors>;
  /** What a field's `#ajax` will replace. */
  ajaxTarget(field: Field): string;
}

/** The result by which `localDriver` leaves a valid form to the browser. */
export const BROWSER_POSTS: SubmitResult = Object.freeze({});

/** A request as the store makes it. */
export interface Request extends FormRequest {
  host: FormHost;
  field: Field | undefined;
  /** For a submit, what its check found. */
  verdict?: Verdict;
}

/** What the check of a whole form found. */
export interface Verdict {
  errors: LiveErrors;
  /** What the schema says of fields that the form does not show now. It stops only the last step. */
  later: LiveErrors;
  parsed?: unknown;
  posted?: Posted;
}
