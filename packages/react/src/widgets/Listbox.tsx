import { isTrue, type Suggestion } from '@render-array/core';
import { toText } from '@render-array/core/internal';
import { useEffect, useId, useState } from 'react';
import { cx } from '../theme/Attributes';
import type { PartClasses } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';
import { useSuggestions } from './useSuggestions';
import type { Widget } from './useWidget';

export type ListboxClasses = PartClasses<'list' | 'option' | 'activeOption'>;

/** The suggestions of a combobox. It reaches its input through the DOM, so that any component may have printed that. */
export function Listbox({ form, field, classNames = {} }: Widget & ListboxClasses) {
  const { t } = useRenderContext();
  const id = useId();
  const [active, setActive] = useState(-1);
  const name = field.control?.name ?? '';
  // Typing may have begun before this code arrived.
  const [text, setText] = useState(() =>
    document.activeElement?.getAttribute('name') === name ? toText(form.store.memory.typed.get(name)) : '',
  );
  // With `#tags`, only what follows the last comma outside quotes is completed.
  const earlier = isTrue(field.element['#tags']) ? (/^(?:(?:"[^"]*"|[^,"])*,)*/.exec(text)?.[0] ?? '') : '';
  const results = useSuggestions(text.slice(earlier.length).trim(), field.element);
  const suggestions = results?.suggestions ?? [];
  const count = suggestions.length;

  function search(next: string) {
    setText(next);
    setActive(-1);
  }

  function choose({ value }: Suggestion) {
    form.enter([[name, earlier ? `${earlier} ${value}` : value]], field, null);
    search('');
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && count === 0) search((event.target as HTMLInputElement).value);
    else if (step) setActive((Math.max(active, step > 0 ? -1 : 0) + step + count) % count);
    else if (event.key === 'Enter' && suggestions[active]) choose(suggestions[active]);
    else if (event.key === 'Escape' && count > 0) search('');
    else return;
    event.preventDefault();
  }

  useEffect(() => {
    const input = form.page.controls().find((control) => control.name === name) as HTMLInputElement | undefined;
    if (!input) return;
    const attributes = {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-controls': id,
      'aria-expanded': count > 0,
    };
    for (const [attribute, value] of Object.entries(attributes)) input.setAttribute(attribute, String(value));
    if (active >= 0 && active < count) input.setAttribute('aria-activedescendant', `${id}-${active}`);
    else input.removeAttribute('aria-activedescendant');
    document.getElementById(`${id}-${active}`)?.scrollIntoView?.({ block: 'nearest' });

    const onInput = () => search(input.value);
    const onBlur = () => search('');
    input.addEventListener('input', onInput);
    input.addEventListener('blur', onBlur);
    input.addEventListener('keydown', onKeyDown);
    return () => {
      input.removeEventListener('input', onInput);
      input.removeEventListener('blur', onBlur);
      input.removeEventListener('keydown', onKeyDown);
    };
  });

  return (
    <div className="autocomplete">
      <div
        id={id}
        role="listbox"
        className={classNames.list}
        aria-label={t('suggestions', 'Suggestions')}
        hidden={count === 0}
      >
        {suggestions.map((suggestion, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            className={cx(classNames.option, index === active && classNames.activeOption)}
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(suggestion)}
          >
            {suggestion.label ?? suggestion.value}
          </div>
        ))}
      </div>
      <span role="status" className={results?.hasFailed ? 'description' : 'visually-hidden'}>
        {results?.hasFailed
          ? t('suggestions_failed', 'Suggestions could not be loaded.')
          : results && t('suggestions_count', 'Suggestions: @count', { count })}
      </span>
    </div>
  );
}
