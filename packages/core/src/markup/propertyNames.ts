import { words } from './tags';

/** Attributes that are on or off, whatever their value. */
export const BOOLEAN_PROPERTIES = words(
  'allowFullScreen async autoFocus autoPlay checked controls default defer disabled disablePictureInPicture disableRemotePlayback formNoValidate hidden inert itemScope loop multiple muted noModule noValidate open playsInline readOnly required reversed scoped seamless selected',
);

// A library's full table is six times this size; a test holds this list to it.
const CAMEL_CASED = words(
  'acceptCharset accessKey autoCapitalize autoComplete autoCorrect autoSave cellPadding cellSpacing charSet classID className colSpan contentEditable contextMenu controlsList crossOrigin dateTime encType enterKeyHint fetchPriority formAction formEncType formMethod formTarget frameBorder hrefLang htmlFor httpEquiv imageSizes imageSrcSet inputMode itemID itemProp itemRef itemType keyParams keyType marginHeight marginWidth maxLength mediaGroup minLength popoverTarget popoverTargetAction radioGroup referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap ' +
    'alignmentBaseline attributeName attributeType baseFrequency baselineShift baseProfile calcMode clipPath clipPathUnits clipRule colorInterpolation colorInterpolationFilters colorProfile colorRendering diffuseConstant dominantBaseline edgeMode enableBackground fillOpacity fillRule filterUnits floodColor floodOpacity fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight gradientTransform gradientUnits imageRendering kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust letterSpacing lightingColor limitingConeAngle markerEnd markerHeight markerMid markerStart markerUnits markerWidth maskContentUnits maskUnits numOctaves paintOrder pathLength patternContentUnits patternTransform patternUnits pointerEvents pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur shapeRendering specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles stopColor stopOpacity strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth surfaceScale systemLanguage tableValues targetX targetY textAnchor textDecoration textLength textRendering transformOrigin unicodeBidi vectorEffect viewBox wordSpacing writingMode xChannelSelector xlinkHref xlinkTitle xmlLang xmlnsXlink xmlSpace yChannelSelector',
);

const PROPERTIES = new Map([...BOOLEAN_PROPERTIES, ...CAMEL_CASED].map((name) => [name.toLowerCase(), name]));
PROPERTIES.set('class', 'className').set('for', 'htmlFor');

/** The name by which React, like the DOM, knows an attribute. */
export function propertyName(attribute: string): string {
  const name = attribute.toLowerCase();
  if (name.startsWith('data-') || name.startsWith('aria-')) return name;
  return PROPERTIES.get(name.replace(/[-:]/g, '')) ?? name;
}
