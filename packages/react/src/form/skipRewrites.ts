/**
 * After each key, React blanks a control's `name`, and sets that and its `type` again, which only radios need. Chromium
 * then indexes all the form's controls anew, so a key would cost more the larger the form. This lets only changes through.
 */
export function skipRewrites(control: HTMLElement): void {
  const prototype = Object.getPrototypeOf(control) as object;
  for (const name of ['name', 'type']) {
    if (Object.hasOwn(control, name)) continue;
    const get = () => Reflect.get(prototype, name, control) as string;
    const set = (value: string) => value && value !== get() && Reflect.set(prototype, name, value, control);
    Object.defineProperty(control, name, { configurable: true, get, set });
  }
}
