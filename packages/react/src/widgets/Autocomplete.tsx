import { isTrue, type Suggestion } from '@render-array/core';
import { cloneElement, isValidElement, useId, useState, type KeyboardEvent } from 'react';
import type { HookProps, PartClasses } from '../components/props';
import { useRenderContext } from '../provider/RenderArrayProvider';
import { cx, type Attributes } from '../theme/Attributes';
import { useSuggestions } from './useSuggestions';
import { useWidget } from './useWidget';

/** Theme hook `autocomplete`: a wrapper that makes the input in it an ARIA combobox. */
export function Autocomplete({
  children,
  element,
  classNames = {},
}: HookProps & PartClasses<'list' | 'option' | 'activeOption'>) {
  const { t } = useRenderContext();
  const [widget, id] = [useWidget(), useId()];
  const [text, setText] = useState('');
  const [active, setActive] = useState(-1);
  // With `#tags`, only what follows the last comma outside quotes is completed.
  const earlier = isTrue(element?.['#tags']) ? (/^(?:(?:"[^"]*"|[^,"])*,)*/.exec(text)?.[0] ?? '') : '';
  const results = useSuggestions(text.slice(earlier.length).trim(), element);
  const suggestions = results?.suggestions ?? [];
  if (!isValidElement<HookProps>(children)) return children;
  const given = children.props.attributes ?? {};

  function search(next: string) {
    setText(next);
    setActive(-1);
  }

  function choose({ value }: Suggestion) {
    widget!.form.edit([[widget!.field.control!.name, earlier ? `${earlier} ${value}` : value]], widget!.field);
    search('');
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (step && suggestions.length === 0) search(event.currentTarget.value);
    else if (step) setActive((Math.max(active, step > 0 ? -1 : 0) + step + suggestions.length) % suggestions.length);
    else if (event.key === 'Enter' && suggestions[active]) choose(suggestions[active]);
    else if (event.key === 'Escape' && suggestions.length > 0) search('');
    else return given.onKeyDown?.(event);
    event.preventDefault();
  }

  const attributes: Attributes = {
    ...given,
    role: 'combobox',
    autoComplete: 'off',
    'aria-autocomplete': 'list',
    'aria-expanded': suggestions.length > 0,
    'aria-controls': id,
    'aria-activedescendant': suggestions[active] && `${id}-${active}`,
    onKeyDown,
    onChange: (event) => (given.onChange?.(event), search((event.target as HTMLInputElement).value)),
    onBlur: (event) => (given.onBlur?.(event), search('')),
  };
  const count = suggestions.length;
  return (
    <>
      {widget ? cloneElement(children, { attributes }) : children}
      {widget && (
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
                ref={index === active ? (option) => option?.scrollIntoView?.({ block: 'nearest' }) : undefined}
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
      )}
    </>
  );
}
