import type { Upload } from '@render-array/core';
import type { ThemeOptions } from '@render-array/react';
import { twig } from '@render-array/twig';
import { timeElements } from '../../../../examples/timerange';
import { basket } from './callbacks/basket';
import * as cities from './callbacks/cities';
import * as guests from './callbacks/guests';
import * as steps from './callbacks/steps';

const TOPICS = ['Baking', 'Beekeeping', 'Bicycles', 'Gardening', 'Knitting', 'Pottery', 'Printing', 'Woodwork'];

/** What an application would supply. Every document gets all of it, so an example still works once it is shared. */
export const siteOptions: ThemeOptions = {
  extensions: [twig, timeElements, basket],
  callbacks: { ...cities, ...guests, ...steps },
  languages: { en: 'English', ar: 'Arabic', nl: 'Dutch', ja: 'Japanese' },
  textFormats: { basic_html: 'Basic HTML', plain_text: 'Plain text' },
  autocomplete: (query) =>
    TOPICS.map((label, index) => ({ label, value: `${label} (${index + 1})` })).filter(({ label }) =>
      label.toLowerCase().includes(query.toLowerCase()),
    ),
  upload: pretendToUpload,
};

let lastFileId = 0;

async function pretendToUpload(...[, { onProgress }]: Parameters<Upload>): Promise<number> {
  for (const fraction of [0.2, 0.5, 0.8, 1]) {
    await new Promise((resolve) => setTimeout(resolve, 150));
    onProgress(fraction);
  }
  return ++lastFileId;
}
