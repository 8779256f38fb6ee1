import { CORE_SCHEMA, load, mergeTag, realMapTag } from 'js-yaml';
import type { Source } from '../Source';
import type { Value } from '../Value';

export function readYaml(source: Source): Value {
  return load(source.text, { schema: CORE_SCHEMA.withTags(realMapTag, mergeTag) }) as Value;
}
