import timerangeCode from '../../../../examples/timerange.tsx?raw';
import basketCode from './callbacks/basket.tsx?raw';
import citiesCode from './callbacks/cities.ts?raw';
import guestsCode from './callbacks/guests.ts?raw';
import serverCode from './callbacks/standInServer.ts?raw';
import stepsCode from './callbacks/steps.ts?raw';
import addAnother from './sources/add-another.php?raw';
import dependentSelect from './sources/dependent-select.php?raw';
import everyElement from './sources/every-element.yml?raw';
import firstField from './sources/first-field.php?raw';
import formClass from './sources/form-class.php?raw';
import lazyPage from './sources/lazy-page.yml?raw';
import states from './sources/states.php?raw';
import steps from './sources/steps.yml?raw';
import timeRange from './sources/time-range.yml?raw';
import webform from './sources/webform.yml?raw';
import wrappedLabels from './sources/wrapped-labels.json?raw';
import starterOverrides from './starterOverrides.tsx?raw';

export interface Example {
  /** Links and saved workspaces refer to it, so it must not change. */
  id: string;
  title: string;
  /** What to notice, or to try. */
  lesson: string;
  text: string;
  overrides?: string;
  /** The application's code that the text relies on. */
  code?: { name: string; text: string };
}

export const examples: [Example, ...Example[]] = [
  {
    id: 'first-field',
    title: 'A first form',
    lesson: 'This is PHP as it stands in buildForm(). Edit it, or paste your own form over it as PHP, YAML or JSON.',
    text: firstField,
  },
  {
    id: 'form-class',
    title: 'A whole form class',
    lesson: 'Loops and the class’s own methods are followed. The marked lines need a running site: point at one.',
    text: formClass,
  },
  {
    id: 'overrides',
    title: 'Your own components',
    lesson: 'The same array, through two components of yours. Choose Overrides above, and edit them.',
    text: firstField,
    overrides: starterOverrides,
  },
  {
    id: 'wrapped-labels',
    title: 'Wrapped labels',
    lesson: '#wrapped_label puts a control inside its label. Compare the first two fields in the Inspector.',
    text: wrappedLabels,
  },
  {
    id: 'every-element',
    title: 'Every element',
    lesson: 'Drupal’s form elements, with their widgets. Press Save to see the errors, and try the other looks.',
    text: everyElement,
  },
  {
    id: 'states',
    title: 'States',
    lesson: '#states shows, requires, enables and opens elements. Choose “By post”, and tick the gift box.',
    text: states,
  },
  {
    id: 'dependent-select',
    title: 'Ajax: a dependent select',
    lesson: '#ajax names a function of yours, and the array it gives replaces the wrapper. It is in the Code panel.',
    text: dependentSelect,
    code: { name: 'cities.ts', text: citiesCode },
  },
  {
    id: 'add-another',
    title: 'Ajax: add another',
    lesson: 'A #submit handler keeps a count, and #process builds that many fields. Both are in the Code panel.',
    text: addAnother,
    code: { name: 'guests.ts', text: guestsCode },
  },
  {
    id: 'steps',
    title: 'Ajax: several steps',
    lesson: 'Each button stores the step and asks for a rebuild, as in Drupal. The handlers are in the Code panel.',
    text: steps,
    code: { name: 'steps.ts', text: stepsCode },
  },
  {
    id: 'time-range',
    title: 'A custom element',
    lesson: 'Drupal has no timerange. The Code panel defines it. Put the end before the start, and save.',
    text: timeRange,
    code: { name: 'timerange.tsx', text: timerangeCode },
  },
  {
    id: 'lazy-page',
    title: 'A page with a lazy part',
    lesson: 'The page shows at once and the basket follows. The Cache panel has the metadata that bubbled up.',
    text: lazyPage,
    code: { name: 'basket.tsx', text: basketCode },
  },
  {
    id: 'webform',
    title: 'A multi-page webform',
    lesson: 'A Webform config export, sent to a stand-in for Drupal. Paste your own webform.webform.*.yml over it.',
    text: webform,
    code: { name: 'standInServer.ts', text: serverCode },
  },
];

export function findExample(id: string): Example | undefined {
  return examples.find((example) => example.id === id);
}
