import type { Limits } from '../array/limits';
import type { RenderArrayInput } from '../contracts/RenderElement';
import { parseWith, type Text } from './parseWith';
import { readJson } from './json/readJson';
import { readYaml } from './yaml/readYaml';

/** `parse` for JSON alone, without the weight of the other readers. */
export function parseJson(input: Text, options: { limits?: Partial<Limits> } = {}): RenderArrayInput {
  return parseWith(readJson, input, options.limits);
}

/** `parse` for YAML alone, without the weight of the PHP reader. */
export function parseYaml(input: Text, options: { limits?: Partial<Limits> } = {}): RenderArrayInput {
  return parseWith(readYaml, input, options.limits);
}
