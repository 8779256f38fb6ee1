import { hastToReact, html } from 'property-information';
import { expect, test } from 'vitest';
import { propertyName } from '../../src/markup/propertyNames';
import { normalize } from '@render-array/core';

// Attributes that React does not know pass under their HTML names, whatever the DOM calls them.
const KNOWN_TO_REACT =
  /^(?:accept|access|allowFull|auto|cell|char[S]|class|col[S]|content[E]|cross|dateTime|enc|enter|fetch|form[A-Z]|frameB|href[L]|html|http|image|input|item|max[L]|min[L]|no[MV]|plays|read|referrer|row[S]|spell|src[A-Z]|tab|use)/;

test('HTML attributes get the names that React wants', () => {
  const known = Object.values(html.property).filter(({ property }) => KNOWN_TO_REACT.test(property));
  expect(known.length).toBeGreaterThan(40);
  expect(known.map(({ attribute }) => propertyName(attribute))).toEqual(
    known.map(({ property }) => hastToReact[property] ?? property),
  );
});

test('SVG keeps its case', () => {
  const [tag] = normalize({
    '#type': 'html_tag',
    '#tag': 'linearGradient',
    '#attributes': { 'stop-color': 'red', viewbox: '0', 'xlink:href': '#a' },
  }).children;
  expect(tag).toMatchObject({ tag: 'linearGradient', attributes: { stopColor: 'red', viewBox: '0', xlinkHref: '#a' } });
});
