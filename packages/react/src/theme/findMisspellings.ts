import type { Diagnostic } from '@render-array/core';
import { editDistance, isPhpArray, own, toText } from '@render-array/core/internal';
import type { Theme } from './createTheme';

// Any name may be the application's own, so only one that is a slip away from a known name is reported.

const PROPERTIES =
  'accept access access_callback action after_build ajax allow_focus allowed_formats allowed_tags attached attributes autocomplete_callback autocomplete_route_name autocomplete_route_parameters autocreate base_type button_type cache cache_properties caption cardinality children colgroups cols create_placeholder current_page date_date_element date_increment date_part_order date_text_parts date_time_element date_timezone date_year_range default_tab default_value defaults_loaded delta description description_display disabled dropbutton_type element element_validate empty empty_option empty_value error_no_message errors field_prefix field_suffix files footer for form_id format group has_garbage_value header heading height id input items js_select key_order label_attributes languages lazy_builder limit_validation_errors links list_type machine_name markup max maxlength message_list method min multiple name open optional options parameters parents pattern pattern_error placeholder plain_text post_render pre_render prefix printed process processed quantity required required_error resizable responsive return_value rows selection_settings size sizes sort_options sort_start sorted src srcset states status_headings step sticky submit submit_button subtype suffix summary_attributes tableselect tag tags target_type theme theme_wrappers title title_display total_pages tree type upload_location upload_validators uri url validate value value_callback weight width wrapped_label wrapper_attributes'.split(
    ' ',
  );

/** The engine asks for these, though no built-in lists them. */
const OTHER_HOOKS = ['input__textlike', 'lazy_placeholder', 'unknown_element'];

/** The properties of an array, and the keys of a theme, that look misspelt. The array has passed `normalize`. */
export function findMisspellings(array: unknown, theme: Theme): Diagnostic[] {
  const found = misspeltKeys(theme);
  const { elements, hooks, builtIns } = theme.options;
  const meantFor = new Map<string, string | undefined>();

  function check(element: unknown, path: string): void {
    // What Drupal has built is full of its modules' properties.
    if (!isPhpArray(element) || element['#defaults_loaded'] || element['#rendered']) return;
    const [type, hook] = [toText(element['#type']), toText(element['#theme']).split('__')[0]!];
    for (const key of Object.keys(element)) {
      if (key[0] !== '#') check(element[key], `${path}${key}.`);
      else {
        const name = key.slice(1);
        if (!meantFor.has(name)) meantFor.set(name, nearMiss(name, PROPERTIES));
        const meant = meantFor.get(name);
        if (!meant || `#${meant}` in element || name in (own(hooks, hook || type)?.variables ?? {})) continue;
        if (key in ((own(elements, type) ?? own(builtIns?.elements, type))?.defaults ?? {})) continue;
        found.push({ path: path + key, message: `Nothing reads "${key}". Did you mean "#${meant}"?` });
      }
    }
  }

  check(array, '');
  return found;
}

function misspeltKeys({ options, preprocess, suggestions }: Theme): Diagnostic[] {
  const { elements, hooks, components = {}, builtIns } = options;
  const definitions = { ...builtIns?.elements, ...elements };
  const known = [
    ...OTHER_HOOKS,
    ...Object.keys({ ...definitions, ...builtIns?.hooks, ...builtIns?.components, ...hooks }),
    ...Object.values(definitions).map(({ defaults }) => toText(defaults?.['#theme'])),
  ];
  const keys = { components: Object.keys(components), preprocess: preprocess.keys(), suggestions: suggestions.keys() };
  return Object.entries(keys).flatMap(([option, names]) =>
    [...names].flatMap((name) => {
      const [base = '', ...rest] = name.split('__');
      const meantBase = rest.length > 0 && !own(components, base) && nearMiss(base, known);
      const meant = meantBase ? [meantBase, ...rest].join('__') : nearMiss(name, known);
      return meant
        ? { path: '', message: `The key "${name}" in ${option} names no hook. Did you mean "${meant}"?` }
        : [];
    }),
  );
}

/** The known name that `name` is a slip away from. Short words are too alike to tell. */
function nearMiss(name: string, known: readonly string[]): string | undefined {
  const { length } = name.split('__').at(-1)!;
  if (length < 5 || known.includes(name)) return undefined;
  const most = length < 11 ? 1 : 2;
  return known.find((other) => Math.abs(other.length - name.length) <= most && editDistance(name, other) <= most);
}
