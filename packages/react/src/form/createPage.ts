import type { FormDriver, Submitted } from '@render-array/core';
import { edit, FORM_TOPIC, getValues, subscribe, type FormStore } from '@render-array/core/internal';
import type { TransitionStartFunction } from 'react';
import { checkConstraints } from './constraints';
import { readFormData } from './formData';
import type { FormPage } from './FormPage';
import { controlOf, findControls, isEdited, readControl, unseenEdits } from './nativeControls';
import type { RenderArrayProps } from './RenderArrayProps';

/** What a form's component knew when it was last committed. */
export interface Latest {
  readonly current: { store: FormStore; props: Omit<RenderArrayProps, 'array'> };
}

// A form whose validators were left out in silence would take anything.
const NO_DRIVER: FormDriver = {
  submit() {
    throw new Error('The form has no driver. Give it one, or give its provider the option `driver: localDriver`.');
  },
};

/**
 * The part of a page that follows its component's props. It is a class because V8 keeps an object literal's getters in
 * old memory, and a server's collector would then have to move every form that it renders there.
 */
class FromProps {
  private readonly latest: Latest;
  private readonly startTransition: TransitionStartFunction;

  constructor(latest: Latest, startTransition: TransitionStartFunction) {
    this.latest = latest;
    this.startTransition = startTransition;
  }

  get store() {
    return this.latest.current.store;
  }

  get driver() {
    return this.latest.current.props.driver ?? this.store.context.options.driver ?? NO_DRIVER;
  }

  get schema() {
    return this.latest.current.props.schema;
  }

  get validateOn() {
    return this.latest.current.props.validateOn ?? 'submit';
  }

  get deliver() {
    const { onSubmit, action } = this.latest.current.props;
    return onSubmit ?? (action && this.runAction);
  }

  // React would reset the form after an action that it ran itself, errors or not.
  private readonly runAction = ({ formData }: Submitted) =>
    new Promise((resolve, reject) => {
      this.startTransition(async () => {
        try {
          resolve(await this.latest.current.props.action!(formData));
        } catch (error) {
          reject(error);
        }
      });
    });
}

/** Joins a store to the page and to the props of its component. */
export function createPage(
  latest: Latest,
  mark: string,
  settle: () => Promise<void>,
  startTransition: TransitionStartFunction,
): FormPage {
  const rest: Omit<FormPage, keyof FromProps> = {
    tag: null,
    submitter: undefined,
    widgets: new Set(),
    shown: 0,
    controls: () => findControls(mark, page.tag),
    onChange() {
      const { onChange, values } = latest.current.props;
      onChange?.(getValues(page.store));
      // An edit that the application does not take is undone in the next render.
      if (values) void settle();
    },
    sync() {
      const { store, widgets, shown, tag } = page;
      const { editedAt, inputChange } = store.memory;
      // The page may be behind the store, as when it is hidden, or a handler sets a value and then submits.
      if ((store.form.hasTag && !tag) || (!inputChange.names && inputChange.version > shown)) return;
      const natives = page.controls().filter((native) => {
        const name = controlOf(store, native)?.name ?? '';
        if ((editedAt.get(name) ?? 0) > shown) return false;
        // A widget's own control may show a label, or a value in another notation.
        return !widgets.has(name) || (/^(?:text|textarea|email|password)$/.test(native.type) && isEdited(native));
      });
      const read = natives.map((native) => [native, readControl(native)] as const);
      edit(page, unseenEdits(store, read), {});
    },
    settle,
    formData: (button) => readFormData(page, button),
    constraints: (field) => checkConstraints(page, field),
  };
  const page: FormPage = Object.assign(new FromProps(latest, startTransition), rest);
  return page;
}

/** Keeps `page.shown` up to date. React renders what the store has told it before the next microtask of ours. */
export function followRenders(page: FormPage): () => void {
  const { memory } = page.store;
  function follow(): void {
    const { version } = memory.inputChange;
    if (version > page.shown) queueMicrotask(() => (page.shown = version));
  }
  follow();
  return subscribe(memory, FORM_TOPIC, follow);
}
