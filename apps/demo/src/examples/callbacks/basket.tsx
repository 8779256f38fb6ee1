import type { RenderArrayInput } from '@render-array/core';
import type { ThemeOptions } from '@render-array/react';

async function buildBasket(count: number): Promise<RenderArrayInput> {
  // An application would ask its server here.
  await new Promise((resolve) => setTimeout(resolve, 1200));
  return {
    '#cache': { contexts: ['user'] },
    title: { '#type': 'html_tag', '#tag': 'h2', '#value': 'Your basket' },
    items: { '#theme': 'item_list', '#items': ['Leeks', 'Red lentils', 'Lemons', 'Thyme', 'Bread'].slice(0, count) },
  };
}

export const basket: ThemeOptions = {
  callbacks: { 'basket:build': buildBasket },
  components: { lazy_placeholder: () => <p role="status">Loading…</p> },
};
