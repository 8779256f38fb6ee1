import type { RenderContext } from '../contracts/RenderContext';
import type { Reader, StateCondition, StateName, Watched } from '../contracts/States';
import type { Field, Form } from '../contracts/Form';
import { createClearing } from './clearing';
import { compileConditions } from './compileConditions';
import { createFinder } from './createFinder';
import { watchFields } from './watchFields';

const BLANK: Watched = { value: '', checked: false };

/** Turns each field's `#states` into functions. */
export function compileStates(form: Form, context: RenderContext): void {
  const findFields = createFinder(form, context);
  const shownBy = new Map<Field, Field[]>();
  const isCleared = createClearing(shownBy);
  const scope = {
    form,
    triggers: context.options.triggers,
    find(selector: string) {
      const fields = findFields(selector);
      return fields.length > 0 ? fields : undefined;
    },
    watch: (fields: Field[], reader: Reader) => (isCleared(fields[0]!, reader) ? BLANK : watchFields(fields, reader)),
    call: (condition: StateCondition, reader: Reader) => condition(reader.value, reader.inputByName, reader.memo),
  };

  for (const field of form.fields.values()) {
    if (!field.element['#states']) continue;
    const report = (message: string) => context.report(field.path, message, '#states');
    const conditions = compileConditions(field.element['#states'], {
      ...scope,
      report,
      isRendered: !!field.element['#rendered'],
    });
    for (const [name, { holds }] of Object.entries(conditions)) (field.states ??= {})[name as StateName] = holds;
    if (conditions.visible)
      shownBy.set(
        field,
        conditions.visible.sources.map(([first]) => first!),
      );
  }
}
