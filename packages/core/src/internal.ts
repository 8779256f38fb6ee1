// What `@render-array/react` of the same version is built on. It is not public, and may change in any release.

// Reading arrays.
export { isDenied, isRenderArray } from './array/children';
export { editDistance } from './array/editDistance';
export { toList } from './array/lists';
export { getPath } from './array/paths';
export { isPhpArray, isPromise, own, toText } from './array/php';
export { copyRoot } from './array/copyRoot';
export { literalText } from './markup/plainText';
export { safeName } from './markup/shadowing';

// Options.
export { allBuiltIns } from './builtins/allBuiltIns';
export { findCallback } from './context/callbacks';
export { createContext } from './context/createContext';
export { hookDefinition } from './context/definitions';
export { layersOf } from './context/mergeOptions';

// What is left to do with a tree.
export type { SelectOption } from './builtins/shared/selectOptions';
export type { FormNode, LazyNode, ThemeCall } from './contracts/Tree';
export { mergeSettings } from './render/metadata';
export { treeIds } from './render/prefixIds';
export { runLazyBuilder } from './render/renderLazy';
export { themeCallFor } from './render/renderThemed';

// A form, and its live state.
export type { Control, Field, Form } from './contracts/Form';
export { checkFile } from './form/checkFile';
export { descendants, toKeys } from './form/fields';
export * from './store/index';
