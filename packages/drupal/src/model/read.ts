// A reply came over a network, so nothing in it is taken to have the type that it should.

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

export function toData(value: unknown): Data {
  return isData(value) ? value : {};
}

export function toText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function toList(value: unknown): unknown[] {
  return isData(value) ? Object.values(value) : [];
}

export function readJson(text: unknown): Data {
  try {
    return toData(JSON.parse(toText(text)));
  } catch {
    return {};
  }
}
