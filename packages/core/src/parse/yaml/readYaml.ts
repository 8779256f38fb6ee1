import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import { maxValues } from '../text/checkSize';
import { duplicateKeyError, errorAt, excerpt, limitErrorAt, syntaxError, type Source } from '../text/Source';
import { isCollection, type Collection, type Value } from '../text/Value';
import { checkComments } from './checkComments';
import { checkKey } from './checkKey';
import { readEvents } from './readEvents';
import { checkTag, resolveScalar } from './resolveScalar';

/** A collection that is being filled. */
interface Frame {
  collection: Collection;
  offset: number;
  /** The key that waits for its value. */
  key?: string | typeof MERGE;
  /** Keys that came from `<<`, which the map may set again. */
  merged?: Set<string>;
}

const MERGE = Symbol('<<');

/**
 * Reads YAML. Several documents give a list. Values are built from the parser's events, since its own loader keeps
 * neither a scalar's spelling nor its place.
 */
export function readYaml(given: Source): Value {
  const { source, events } = readEvents(given);
  checkComments(source, events);
  const { text, limits } = source;
  const anchors = new Map<string, Value>();
  const open: Frame[] = [];
  const documents: Value[] = [];
  let mergedKeys = 0;

  function add(value: Value, offset: number) {
    const frame = open.at(-1);
    if (!frame) {
      if (value !== null) documents.push(value);
    } else if (Array.isArray(frame.collection)) frame.collection.push(value);
    else if (frame.key === undefined) {
      if (isCollection(value)) {
        throw syntaxError(source, offset, 'A key must be text. Put quotes around text that starts with { or [.');
      }
      frame.key = String(value ?? '');
      if (frame.collection.has(frame.key) && !frame.merged?.delete(frame.key)) {
        throw duplicateKeyError(source, offset, frame.key);
      }
    } else {
      if (frame.key === MERGE) merge(frame.collection, (frame.merged ??= new Set()), value, offset);
      else frame.collection.set(frame.key, value);
      frame.key = undefined;
    }
  }

  function merge(map: Map<string, Value>, merged: Set<string>, value: Value, offset: number) {
    for (const other of Array.isArray(value) ? value : [value]) {
      if (!(other instanceof Map)) throw syntaxError(source, offset, '<< takes a map, or a list of maps.');
      mergedKeys += other.size + 1;
      if (mergedKeys > maxValues(limits) / 4) throw limitErrorAt(source, offset, 'elements');
      for (const [key, item] of other) {
        if (map.has(key)) continue;
        map.set(key, item);
        merged.add(key);
      }
    }
  }

  function addScalar(event: ScalarEvent) {
    const frame = open.at(-1);
    const plain = event.style === SCALAR_STYLE.PLAIN;
    const offset = event.valueStart < 0 ? (frame?.offset ?? 0) : event.valueStart - (plain ? 0 : 1);
    const spelling = getScalarValue(text, event);
    const isKey = frame?.collection instanceof Map && frame.key === undefined;
    if (isKey && plain) checkKey(source, offset, spelling);
    const value = isKey ? spelling : resolveScalar(source, event, spelling, frame?.key);
    remember(event, value);
    if (isKey && plain && spelling === '<<') frame.key = MERGE;
    else add(value, offset);
  }

  function remember({ anchorStart, anchorEnd }: Extract<Event, { anchorStart: number }>, value: Value) {
    if (anchorStart >= 0) anchors.set(text.slice(anchorStart, anchorEnd), value);
  }

  function addAlias(name: string, offset: number) {
    const value = anchors.get(name);
    if (value === undefined) {
      const cause = `The alias *${excerpt(name)} has no anchor before it. Put quotes around text that starts with *.`;
      throw syntaxError(source, offset, cause);
    }
    if (open.some((frame) => frame.collection === value)) {
      throw errorAt('cycle', text, offset, `The alias *${excerpt(name)} is inside its own anchor, which is a cycle.`);
    }
    add(value, offset);
  }

  for (const event of events) {
    if (event.type === EVENT_ID.SCALAR) addScalar(event);
    else if (event.type === EVENT_ID.ALIAS) {
      addAlias(text.slice(event.anchorStart, event.anchorEnd), event.anchorStart - 1);
    } else if (event.type === EVENT_ID.POP) {
      const frame = open.pop();
      if (frame) add(frame.collection, frame.offset);
    } else if (event.type !== EVENT_ID.DOCUMENT) {
      const collection: Collection = event.type === EVENT_ID.MAPPING ? new Map() : [];
      checkTag(source, event, ['!!map', '!!seq']);
      remember(event, collection);
      if (open.push({ collection, offset: event.start }) > limits.depth)
        throw limitErrorAt(source, event.start, 'depth');
    }
  }
  return documents.length > 1 && documents.some(isCollection) ? documents : (documents[0] ?? null);
}
