import { words } from './tags';

// A browser makes some ids and names into properties of `document` and of the form around them, over the real ones.

const NAMED_IN_DOCUMENT = words('embed form iframe image img object');
const NAMED_IN_FORM = words('button fieldset image img input object output select textarea');

/** What React DOM reads on every element, and so on a `<form>`. */
const FORM_MEMBERS =
  /^(?:_+react|(?:(?:add|remove)EventListener|(?:append|first|last|remove)Child|(?:get|has|remove|set)Attribute(?:NS)?|(?:insert|move)Before|(?:next|previous)Sibling|node(?:Name|Type)|scroll(?:Left|Top)|compareDocumentPosition|correspondingUseElement|dispatchEvent|getRootNode|namespaceURI|ownerDocument|parentNode|tagName|textContent)$)/;

/** The ids by which a streaming React finds the parts of a page. */
const STREAM_ID = /^[BPS]:[\da-f]+$/;

/** No member of `document` has a dash, an underscore or a digit after its first letters. */
const NO_MEMBER = /^[a-z]+[\d_-]/i;

/** The `id`, unless it would hide something. Without a `tag`, it may be a control's. */
export function safeId(id: string, tag: string | undefined): string | undefined {
  if (STREAM_ID.test(id) || (tag === 'object' && !NO_MEMBER.test(id))) return undefined;
  return (!tag || NAMED_IN_FORM.has(tag)) && FORM_MEMBERS.test(id) ? undefined : id;
}

/** As `safeId`. A control must keep its name, so it gets a space before it, which PHP and `processSubmission` drop. */
export function safeName(name: string, tag?: string): string | undefined {
  // An image with any name shows its id to the document too.
  if (tag && NAMED_IN_DOCUMENT.has(tag)) return NO_MEMBER.test(name) && !tag.startsWith('im') ? name : undefined;
  return (!tag || NAMED_IN_FORM.has(tag)) && FORM_MEMBERS.test(name) ? ` ${name}` : name;
}
