// What a renderer needs of a form's live state.
export { runAjax } from './ajax';
export { changeBaseline, changeInput, changesFor, type Changes } from './changeInput';
export { edit, leave, moveInput, receiveValues, startFollowers } from './edit';
export { currentErrors, fieldOfError, firstControl, type ListedError } from './errors';
export { getFieldState, getFieldValue, isSameInput, statesOf, UNTOUCHED, type FieldState } from './fieldState';
export type { FormHost } from './FormHost';
export {
  createFormMemory,
  FORM_TOPIC,
  publish,
  subscribe,
  track,
  type Errors,
  type FormMemory,
  type LiveError,
  type LiveErrors,
  type Transfer,
} from './FormMemory';
export { getFormStatus, isDirty, isTouched } from './formStatus';
export { createFormStore, currentInput, inputByName, type FormStore } from './FormStore';
export { openAround, setOpen } from './groups';
export { unitOf } from './liveChecks';
export { discardEdits, dropRebuilds, reset, stopWork } from './reset';
export { errorsInArray, readErrors, receiveErrors, showErrors } from './showErrors';
export { submit, validate, type Outcome } from './submit';
export { getValues, postedEntries } from './values';
