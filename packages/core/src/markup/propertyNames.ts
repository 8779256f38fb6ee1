import { camelCase } from './parseStyle';
import { words } from './tags';

/** Attributes that are on or off, whatever their value. */
export const BOOLEAN_PROPERTIES = words(
  'allowFullScreen async autoFocus autoPlay checked controls default defer disabled disablePictureInPicture disableRemotePlayback formNoValidate hidden inert itemScope loop multiple muted noModule noValidate open playsInline readOnly required reversed scoped seamless selected',
);

// A library's full table is many times this size; a test holds this list to it.
const CAMEL_CASED = words(
  'acceptCharset accessKey autoCapitalize autoComplete autoCorrect autoSave cellPadding cellSpacing charSet classID className colSpan contentEditable contextMenu controlsList crossOrigin dateTime encType enterKeyHint fetchPriority formAction formEncType formMethod formTarget frameBorder hrefLang htmlFor httpEquiv imageSizes imageSrcSet inputMode itemID itemProp itemRef itemType keyParams keyType marginHeight marginWidth maxLength mediaGroup minLength popoverTarget popoverTargetAction radioGroup referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap viewBox preserveAspectRatio',
);

const PROPERTIES = new Map([...BOOLEAN_PROPERTIES, ...CAMEL_CASED].map((name) => [name.toLowerCase(), name]));
PROPERTIES.set('class', 'className').set('for', 'htmlFor');

/** SVG's attributes that React spells without their dash, and those that have capitals of their own. */
const SVG_DASHED =
  /^(?:(?:clip|color|dominant|fill|flood|font|letter|marker|paint|pointer|shape|stop|stroke|text|transform|vector)-|x(?:link|ml|mlns):)/;
export const SVG_CASED =
  /^(?!on)[a-z]+(?:[XY]|Deviation|Frequency|Height|Length|Method|Octaves|Offset|Transform|(?:[A-Z][a-z]+)?Units|Values|Width)$/;

/** The name by which React, like the DOM, knows an attribute. */
export function propertyName(attribute: string): string {
  const name = attribute.toLowerCase();
  if (name.startsWith('data-') || name.startsWith('aria-')) return name;
  return (
    PROPERTIES.get(name.replaceAll('-', '')) ??
    (SVG_DASHED.test(name) ? camelCase(name) : SVG_CASED.test(attribute) ? attribute : name)
  );
}
