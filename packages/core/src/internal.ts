// What `@render-array/react` of the same version is built on. It is not public, and may change in any release.
export { isRenderArray } from './array/children';
export { copyArray } from './array/copyArray';
export { toTexts } from './array/lists';
export { getPath } from './array/paths';
export { isPhpArray, isPromise, own, toText } from './array/php';
export { findCallback } from './context/callbacks';
export { createContext } from './context/createContext';
export { checkFile } from './form/checkFile';
export type { SelectOption } from './builtins/shared/selectOptions';
export { findField } from './form/fields';
export type { Field, Form } from './contracts/Form';
export { toKeys } from './form/fields';
export { layersOf, mergeOptions } from './context/mergeOptions';
export { mergeSettings } from './render/metadata';
export { treeIds } from './render/prefixIds';
export { runLazyBuilder } from './render/renderLazy';
export { resolveLibraries, type Library } from './render/resolveLibraries';
export type { Attributes } from './markup/tokens';
export type { FormNode, LazyNode, ThemeCall } from './contracts/Tree';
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
export { findHook } from './render/findHook';
export { themeCallFor } from './render/renderThemed';
export { readRoot } from './array/readRoot';
export { allBuiltIns } from './builtins/allBuiltIns';
export { hookDefinition } from './context/definitions';
