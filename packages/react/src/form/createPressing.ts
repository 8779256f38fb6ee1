import type { PressCallback } from '@render-array/core';
import {
  findCallback,
  isDenied,
  isPhpArray,
  isPromise,
  literalText,
  statesOf,
  submit,
  type Field,
  type Outcome,
} from '@render-array/core/internal';
import type { FormEvent, KeyboardEvent, MouseEvent } from 'react';
import { closest } from './dom';
import { completeFormData } from './formData';
import type { FormPage } from './FormPage';
import { isButton, type NativeControl } from './nativeControls';

const SUBMITS = 'button:not([type="button"], [type="reset"]), input[type="submit"], input[type="image"]';

/** Whether pressing a button submits the form, whatever component prints it. */
export function submits({ element }: Field): boolean {
  return !element['#on_press'] && element['#attributes'].type !== 'button';
}

/** What the press of a button sets off, by a click, by Enter or from outside. */
export function createPressing(page: FormPage) {
  let isValidated = false;
  /** What the browser is posting. The page stays until the answer comes, and so does the button. */
  let posting: string | undefined;

  function send(button: Field | undefined, tag: HTMLElement | undefined): Outcome | Promise<Outcome> {
    const { memory, context } = page.store;
    if (button?.element['#on_press']) {
      const callback = findCallback(button.element['#on_press'], context.options) as PressCallback | undefined;
      callback?.({ element: button.element, button: tag });
      return 'accepted';
    }
    if (!memory.pending) page.submitter = tag;
    const pressed = button ?? (tag || page.driver.local ? undefined : firstButton());
    return submit(page, { path: pressed?.path, isUnchecked: (tag as HTMLButtonElement | undefined)?.formNoValidate });
  }

  /** Gives whether the press was accepted, with no errors. */
  async function press(button?: Field, tag = tagOf(button)): Promise<boolean> {
    const outcome = send(button, tag);
    return isPromise(outcome) ? postLater(outcome, button, tag) : post(outcome, tag);
  }

  async function postLater(sent: Promise<Outcome>, button?: Field, tag?: HTMLElement): Promise<boolean> {
    const outcome = await sent;
    if (outcome !== 'post') return outcome === 'accepted';
    // A form ignores a request to submit until its last submit event is over.
    await new Promise((resolve) => setTimeout(resolve));
    const { memory } = page.store;
    page.sync();
    return memory.lastValidation?.version === memory.inputChange.version ? post(outcome, tag) : press(button, tag);
  }

  function post(outcome: Outcome, tag: HTMLElement | undefined): boolean {
    if (outcome !== 'post' || !page.tag) return outcome !== 'refused';
    isValidated = true;
    HTMLFormElement.prototype.requestSubmit.call(page.tag, tag?.isConnected && tag.matches(SUBMITS) ? tag : undefined);
    isValidated = false;
    return true;
  }

  function onSubmit(event: FormEvent): void {
    // React also passes on the events of a form in a portal below this one.
    if (event.target !== event.currentTarget) return;
    const tag = (event.nativeEvent as SubmitEvent).submitter ?? undefined;
    const button = buttonAt(tag);
    const { memory } = page.store;
    const signature = () => `${memory.inputChange.version} ${button?.path} ${JSON.stringify([...page.formData()])}`;
    const isInert = button && !submits(button) && !button.element['#on_press'] && !button.element['#ajax'];
    if (isInert || (posting !== undefined && posting === signature())) return event.preventDefault();

    const outcome = isValidated ? 'post' : send(button, tag);
    if (outcome !== 'post') event.preventDefault();
    else if (Element.prototype.matches.call(event.target, '[method="post" i]')) {
      posting = signature();
      // A script of the page's may still take the post over.
      setTimeout(() => event.nativeEvent.defaultPrevented && (posting = undefined));
    }
    if (isPromise(outcome)) void postLater(outcome, button, tag);
  }

  /** The second click of a double click would land on whatever the first put in the button's place. */
  function onClickCapture(event: MouseEvent): void {
    if (event.detail < 2 || !closest(event.target, `[data-ra-trigger], ${SUBMITS}`)) return;
    if (!buttonAt(closest(event.target, 'button, input'))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Enter presses the first button that submits. A browser goes by the page, where an override may have changed it. */
  function onKeyDown(event: KeyboardEvent): void {
    const control = event.target as NativeControl;
    if (event.key !== 'Enter' || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (!page.tag || control.localName !== 'input' || control.form !== page.tag || isButton(control)) return;
    if (event.repeat) return event.preventDefault();
    const native = Element.prototype.querySelector.call(page.tag, SUBMITS) as HTMLElement | null;
    const found = buttonAt(native ?? undefined);
    if (native && (!found || submits(found))) return;
    const button = firstButton();
    if (button || native) event.preventDefault();
    if (button) void press(button);
  }

  function firstButton(): Field | undefined {
    const { store } = page;
    const usable = store.form.buttons.filter((button) => {
      const isDisabled = statesOf(store, button).disabled ?? button.element['#attributes'].disabled;
      return submits(button) && !isDisabled && !isDenied(button.element);
    });
    return usable.find(({ element }) => !isPhpArray(element['#limit_validation_errors'])) ?? usable[0];
  }

  function buttonAt(tag: HTMLElement | undefined): Field | undefined {
    if (!tag) return undefined;
    const { buttons } = page.store.form;
    const path = closest(tag, '[data-ra-trigger]')?.dataset.raTrigger;
    const { name, value } = tag as HTMLButtonElement;
    return buttons.find(({ element, path: own }) =>
      path === undefined ? element['#name'] === name && literalText(element['#value']) === value : own === path,
    );
  }

  function tagOf(button: Field | undefined): HTMLElement | undefined {
    const tags = button && page.tag ? Element.prototype.querySelectorAll.call(page.tag, 'button, input') : [];
    const candidates = ([...tags] as HTMLElement[]).filter((tag) => isButton(tag as NativeControl));
    return candidates.find((tag) => buttonAt(tag) === button);
  }

  function onFormData(event: Event): void {
    if (event.target === page.tag) completeFormData((event as FormDataEvent).formData, page);
  }

  function ref(tag: HTMLFormElement | null): void {
    // Reading any property of a form makes the browser index all its controls by name.
    if (tag) Element.prototype.addEventListener.call(tag, 'formdata', onFormData);
    page.tag = tag;
  }

  /** A page that the Back button brings back may post the same again. */
  function listen(): () => void {
    const onPageShow = () => (posting = undefined);
    window.addEventListener('pageshow', onPageShow);
    return () => window.removeEventListener('pageshow', onPageShow);
  }

  return { press, listen, events: { ref, onSubmit, onClickCapture, onKeyDown } };
}
