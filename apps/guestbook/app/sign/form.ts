import type { RenderElement } from '@render-array/core';

export const form = {
  '#type': 'form',
  name: { '#type': 'textfield', '#title': 'Name', '#required': true },
  drink: {
    '#type': 'radios',
    '#title': 'Drink',
    '#options': { tea: 'Tea', coffee: 'Coffee' },
    '#default_value': 'tea',
  },
  email: { '#type': 'email', '#title': 'Email', '#description': 'It is not shown.' },
  submit: { '#type': 'submit', '#value': 'Sign' },
} satisfies RenderElement;
