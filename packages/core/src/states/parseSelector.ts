import { toTexts } from '../array/lists';
import { own, type PhpMap } from '../array/php';

/** A tag that a form prints, as far as a selector can tell. */
export interface Printed {
  tag: string;
  attributes: PhpMap;
}

/** All that a selector asks of one tag, such as `input.big[name="a"]`. */
export interface Step {
  tests: Test[];
  /** The `name`, and the `id` or `data-drupal-selector`, that it asks for. Nearly every selector has one. */
  name?: string;
  id?: string;
}

type Test = (printed: Printed) => boolean;

const PART =
  /\s*(,)\s*|\s*(\))|([\s>]+)|:(not|is|where)\(\s*|([#.:]?)((?:[\w\u00a0-\uffff*-]|\\.)+)|\[\s*([\w-]+)\s*(?:([~^$*|!]?=)\s*(?:(?:"([^"]*)"|'([^']*)'|((?:[^\s[\]]|\[[^\]]*])+))\s*)?)?]/y;
const DEEPEST = 10;

const OPERATORS: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '!=': (actual, wanted) => actual !== wanted,
  '^=': (actual, wanted) => actual.startsWith(wanted),
  '$=': (actual, wanted) => actual.endsWith(wanted),
  '*=': (actual, wanted) => actual.includes(wanted),
  '~=': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

/**
 * The alternatives of a jQuery selector, each a chain of steps from the outside in. A child is taken for any
 * descendant. A selector that cannot be read has none.
 */
export function parseSelector(selector: string): Step[][] {
  const unescape = (text: string) => text.replace(/\\(.)/g, '$1');
  const groups = [{ kind: '', chains: [[{ tests: [] }]] as Step[][] }];
  for (PART.lastIndex = 0; PART.lastIndex < selector.length;) {
    const match = PART.exec(selector);
    if (!match || groups.length > DEEPEST) return [];
    const [, comma, close, space, kind, mark, word, name, operator, double, single, bare] = match;
    const { chains } = groups.at(-1)!;
    const step = chains.at(-1)!.at(-1)!;
    if (comma) chains.push([{ tests: [] }]);
    else if (space) chains.at(-1)!.push({ tests: [] });
    else if (kind) groups.push({ kind, chains: [[{ tests: [] }]] });
    else if (name) addAttribute(step, name, operator, unescape(double ?? single ?? bare ?? ''));
    else if (!close) addWord(step, mark!, unescape(word!));
    else {
      const inner = groups.pop()!;
      // Within parentheses, only the tag itself can be asked about.
      if (groups.length === 0 || chains.some((chain) => chain.length > 1)) return [];
      const isAny: Test = (printed) => chains.some(([only]) => passes(printed, only!));
      const outer = groups.at(-1)!.chains.at(-1)!.at(-1)!;
      outer.tests.push(inner.kind === 'not' ? (printed) => !isAny(printed) : isAny);
    }
  }
  if (groups.length > 1) return [];
  const chains = groups[0]!.chains.map((chain) => chain.filter(({ tests }) => tests.length > 0));
  return chains.filter((chain) => chain.length > 0);
}

export function passes(printed: Printed, { tests }: Step): boolean {
  return tests.every((test) => test(printed));
}

function addWord(step: Step, mark: string, word: string): void {
  if (mark === '#') addAttribute(step, 'id', '=', word);
  else if (mark === '.') addAttribute(step, 'class', '~=', word);
  else if (mark === '') step.tests.push(({ tag }) => word === '*' || tag === word.toLowerCase());
  else if (word === 'input') step.tests.push(({ tag }) => /^(?:input|select|textarea)$/.test(tag));
  else if (word === 'enabled') step.tests.push(({ attributes }) => !attributes.disabled);
  else if (word === 'disabled' || word === 'checked') step.tests.push(({ attributes }) => !!attributes[word]);
  else addAttribute(step, 'type', '=', word);
}

function addAttribute(step: Step, name: string, operator: string | undefined, wanted: string): void {
  if (operator === '=' && name === 'name') step.name = wanted;
  if (operator === '=' && (name === 'id' || name === 'data-drupal-selector')) step.id = wanted;
  step.tests.push(({ attributes }) => {
    const value = own(attributes, name);
    if (value === undefined || value === null || value === false) return operator === '!=';
    return !operator || OPERATORS[operator]!(toTexts(value).join(' '), wanted);
  });
}
