// The entry `@render-array/react/engine`. It has no type, hook or component until a provider's `builtIns` gives some.
export type { FieldWrapperProps, HookProps } from './theme/props';
export type { FormHandle } from './form/createHandle';
export { useFormWatch } from './form/useFormWatch';
export { useField, useForm, type FieldApi, type FormApi } from './form/useField';
export { RenderArrayProvider, useRenderContext, type RenderArrayProviderProps } from './theme/RenderArrayProvider';
export type { Preprocess, Suggest, ThemeOptions, Traits, Variables } from './theme/ThemeOptions';
export { RenderArray } from './tree/RenderArray';
export type { FormStateProps, RenderArrayProps } from './form/RenderArrayProps';
export type { Attributes, ButtonAttributes } from './theme/Attributes';
export { Anchor } from './tree/Anchor';
export type {
  BoxProps,
  ButtonProps,
  CheckboxesProps,
  Choice,
  ControlField,
  FileInputProps,
  FlatOption,
  RadiosProps,
  SelectField,
  TextInputProps,
} from './theme/controlProps';
export { defineTheme } from './builtins/defineTheme';
export type { AnyInputProps, ThemeHooks, ThemeProps } from './builtins/ThemeHooks';
