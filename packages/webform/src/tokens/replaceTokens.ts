import type { Answers } from '../model/Answers';
import type { Model } from '../model/Model';
import { htmlToText } from '../support/html';
import { own } from '../support/read';
import { resolveToken } from './resolveToken';

const TOKEN = /\[([\w-]+:[^[\]]{1,200})\]/g;
const SUFFIXES = /(:(clear|htmldecode|striptags|urlencode|rawurlencode|xmlencode))+$/;

/** Text such as `[note: see below]` has the look of a token too, so only Drupal's usual types count as one. */
const DRUPAL_TOKEN = /^(current-(user|page|date)|date|node|random|site|term|user|webform\w*):\S/;

interface Replacing {
  /** The answers so far, for `[webform_submission:values:KEY]`. */
  answers?: Answers;
  /** Makes a value safe for where it goes. */
  escape?: (value: string) => string;
  /** What stands in for a token that has no value here. By default, nothing. */
  unknown?: (token: string) => string;
}

/** Replaces tokens in one pass, so that a token in a visitor's answer stays as it was typed. */
export function replaceTokens(text: string, model: Model, { answers, escape, unknown }: Replacing = {}): string {
  return text.replace(TOKEN, (token, written: string) => {
    const name = written.replace(SUFFIXES, '');
    const suffixes = written.slice(name.length);
    const { tokens } = model.options;
    const found =
      (typeof tokens === 'function' ? tokens(name) : own(tokens, name)) ?? resolveToken(name, model, answers);
    if (found === undefined) {
      if (suffixes.includes(':clear')) return '';
      return DRUPAL_TOKEN.test(name) ? (unknown?.(token) ?? '') : token;
    }
    answers?.spend(found.length, token);
    const plain = suffixes.includes(':striptags') ? htmlToText(found) : found;
    const value = suffixes.includes('urlencode') ? encodeForUrl(plain) : plain;
    return escape ? escape(value) : value;
  });
}

/** Unlike `encodeURIComponent`, this takes half of a surrogate pair without throwing. */
export function encodeForUrl(value: string): string {
  return new URLSearchParams({ '': value }).toString().slice(1).replaceAll('+', '%20');
}
