import { toTexts } from '../array/lists';
import { isPhpArray, isTrue, toText, type PhpMap } from '../array/php';
import type { MarkupContext } from './MarkupContext';
import { parseStyle } from './parseStyle';
import { BOOLEAN_PROPERTIES, propertyName } from './propertyNames';
import { safeId, safeName } from './shadowing';
import { words } from './tags';
import type { Attributes } from './tokens';
import { isScriptUrl } from './urls';

type Kind = 'text' | 'boolean' | 'url' | 'style' | 'handler' | 'unsafe' | 'form' | 'id' | 'name' | 'invalid';

const URLS = words('action background cite data href longdesc ping poster src xlinkHref');
const UNSAFE = words('httpEquiv is srcDoc');
/** These would let a control in an array send one of the application's own forms, or send its form elsewhere. */
const FORM_OVERRIDES = words('form formAction formEncType formMethod formTarget');
const REACT_ONLY =
  /^(?:children|dangerouslysetinnerhtml|default(?:checked|value)|(?:inn|out)er(?:html|text)|textcontent|key|ref|suppress.*|precedence|constructor|prototype|hasownproperty|tostring|valueof)$/;

// Arrays use the same few names over and over. The bound keeps made-up ones from filling memory.
const classified = new Map<string, { property: string; kind: Kind }>();
const MOST_NAMES = 500;

/** Turns HTML attributes into DOM properties, and leaves out all that could run script. */
export function toProperties(attributes: PhpMap, path: string, context: MarkupContext, tag?: string): Attributes {
  const properties: Attributes = {};
  for (const name in attributes) {
    const given = attributes[name];
    if (given === undefined || given === null || given === false) continue;
    const { property, kind } = classify(name);
    if (kind === 'boolean') {
      if (given === '' || isTrue(given)) properties[property] = true;
    } else if (kind === 'handler' && typeof given === 'function') {
      properties[name] = given;
    } else if (!Array.isArray(given) || given.length > 0) {
      const text = typeof given === 'string' ? given : attributeText(given);
      const value = kind === 'text' ? text : checked(name, kind, text, context, tag);
      if (value !== undefined) properties[property] = value;
      else context.report(path, `The attribute "${name}" is unsafe or malformed, so it is left out.`, '#attributes');
    }
  }
  return properties;
}

function attributeText(value: unknown): string {
  if (value === true) return '';
  if (Array.isArray(value) && value.length === 1) return toText(value[0]);
  return isPhpArray(value) ? toTexts(value).filter(Boolean).join(' ') : toText(value);
}

function checked(name: string, kind: Kind, text: string, { options: { allow } }: MarkupContext, tag?: string): unknown {
  if (kind === 'id') return safeId(text, tag);
  if (kind === 'name') return safeName(text, tag);
  if (kind === 'style') return parseStyle(text);
  const isGranted = allow?.attributes?.includes(name.toLowerCase());
  if (kind === 'unsafe') return isGranted ? text : undefined;
  const isWanted = kind === 'url' || (kind === 'form' && (isGranted || allow?.richMarkup));
  return isWanted && !isScriptUrl(text, allow?.protocols) ? text : undefined;
}

function classify(name: string): { property: string; kind: Kind } {
  let entry = classified.get(name);
  if (!entry) {
    const property = propertyName(name);
    entry = { property, kind: kindOf(property) };
    if (classified.size < MOST_NAMES && name.length < 100) classified.set(name, entry);
  }
  return entry;
}

function kindOf(property: string): Kind {
  if (!/^[a-z][\w:.-]*$/i.test(property) || REACT_ONLY.test(property)) return 'invalid';
  if (property.startsWith('on')) return 'handler';
  if (property === 'style' || property === 'id' || property === 'name') return property;
  if (FORM_OVERRIDES.has(property)) return 'form';
  if (UNSAFE.has(property)) return 'unsafe';
  if (URLS.has(property) || property.endsWith(':href')) return 'url';
  return BOOLEAN_PROPERTIES.has(property) ? 'boolean' : 'text';
}
