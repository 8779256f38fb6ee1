import { RenderArray, RenderArrayProvider } from '@render-array/react';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToStaticMarkup } from 'react-dom/server';
import { toDom } from '../../../testing/markup';

export const text = (title, more) => ({ '#type': 'textfield', '#title': title, ...more });
export const button = (value, more) => ({ '#type': 'submit', '#value': value, ...more });
export const form = (children) => ({
  '#type': 'form',
  '#form_id': 'sample',
  ...children,
  save: children.save ?? button('Save'),
});

export const app = (array, options = {}, props = {}) => (
  <RenderArrayProvider {...options}>
    <RenderArray array={array} {...props} />
  </RenderArrayProvider>
);

export const html = (...args) => renderToStaticMarkup(app(...args));
export const served = (...args) => toDom(html(...args));

export function mount(array, options, props) {
  const view = render(app(array, options, props));
  const control = (name) => view.container.querySelector(`[name="${name}"]`);
  return { ...view, control, user: userEvent.setup() };
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export const summary = () => [...document.querySelectorAll('.form-error-summary li')].map((item) => item.textContent);
