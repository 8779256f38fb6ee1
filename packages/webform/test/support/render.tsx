import { RenderArrayProvider } from '@render-array/react';
import { Webform } from '@render-array/webform';
import { render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { vi } from 'vitest';

/** Mounts a webform under StrictMode, and collects what it submits and reports. */
export function renderWebform(props, provided = {}) {
  const diagnostics = [];
  const onSubmit = props.client ? props.onSubmit : (props.onSubmit ?? vi.fn());
  const tree = (more?) => (
    <StrictMode>
      <RenderArrayProvider onDiagnostic={report} {...provided}>
        <Webform {...props} onSubmit={onSubmit} {...more} />
      </RenderArrayProvider>
    </StrictMode>
  );
  function report({ path, message }) {
    if (!diagnostics.includes(`${path}: ${message}`)) diagnostics.push(`${path}: ${message}`);
  }
  const { container, rerender } = render(tree());
  const user = userEvent.setup({ delay: null });
  const button = (action) =>
    [...container.querySelectorAll(`[data-ra-action="${action}"]`)].findLast((each) => !each.closest('[hidden]'));
  return {
    container,
    diagnostics,
    user,
    button,
    press: (action) => user.click(button(action)),
    update: (more) => rerender(tree(more)),
    sent: () => onSubmit.mock.lastCall?.[0].data,
    page: () => container.querySelector('form')?.dataset.webformPage,
    errors: () => [...container.querySelectorAll('.form-error-summary li')].map((item) => item.textContent),
  };
}

export const control = (name) => document.querySelector(`[name="${name}"]`);
export const isShown = (name) => control(name) !== null && !control(name).closest('[hidden]');
export const field = (type, title, more = {}) => ({ '#type': type, '#title': title, ...more });
export const when = (name, condition) => ({ [`:input[name="${name}"]`]: condition });
