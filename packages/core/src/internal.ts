// What `@render-array/react` of the same version is built on. It is not public, and may change in any release.
export { isRenderArray } from './array/children';
export { copyArray } from './array/copyArray';
export { toTexts } from './array/lists';
export { getPath } from './array/paths';
export { isPhpArray, isPromise, own, toText } from './array/php';
export { findCallback } from './callbacks';
export { createContext } from './Context';
export { checkFile } from './elements/checkFile';
export type { SelectOption } from './elements/selectOptions';
export { findField, type Field, type Form } from './form/Form';
export { toKeys } from './form/FormState';
export { layersOf, mergeOptions } from './mergeOptions';
export { mergeSettings } from './render/metadata';
export { treeIds } from './render/prefixIds';
export { runLazyBuilder } from './render/renderLazy';
export { resolveLibraries, type Library } from './render/resolveLibraries';
export type { Attributes, FormNode, LazyNode, ThemeCall } from './render/Tree';
export { ajaxCallback, runAjax } from './store/ajax';
export { changeInput, changesFor, setOpen, startFollowers, type Changes } from './store/changeInput';
export { currentErrors, errorsInArray, receiveErrors, type ListedError } from './store/errors';
export { getFieldState, getFieldValue, isSameInput, UNTOUCHED, type FieldState } from './store/fieldState';
export {
  createFormMemory,
  FORM_TOPIC,
  publish,
  subscribe,
  track,
  type Transfer,
  type Errors,
  type FormMemory,
} from './store/FormMemory';
export { createFormStore, currentInput, type FormStore } from './store/FormStore';
export { dropRebuilds, reset } from './store/reset';
export { SERVER, showErrors, submit } from './store/submit';
export { getEntries, getValues } from './store/values';
export { findHook } from './theme/findHook';
export { themeCallFor } from './render/renderThemed';
export { readRoot } from './render/normalize';
