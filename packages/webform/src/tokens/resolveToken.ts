import { formatDate, formatTime, toWallClock } from '../dates/wallClock';
import { describeAnswer } from '../kinds/answers';
import { choice, chosenKeys } from '../kinds/choices';
import { isRows } from '../kinds/rows';
import type { Answers } from '../model/Answers';
import { isSignedIn } from '../model/canAccess';
import type { WebformValue } from '../model/Kind';
import type { Field, Model } from '../model/Model';
import { htmlToText } from '../support/html';
import { member, own, toList, toText } from '../support/read';

/** The plain text of a token that needs no site to work out. */
export function resolveToken(name: string, model: Model, answers?: Answers): string | undefined {
  const [type, property, ...rest] = name.split(':');
  switch (type === 'current-user' || type === 'current-date' || type === 'date' ? type : `${type}:${property}`) {
    case 'webform:title':
      return model.title || undefined;
    case 'webform:id':
      return model.id || undefined;
    case 'webform:element':
      return htmlToText(toText(model.fields.get(rest[0] ?? '')?.properties[`#${rest[1]}`]));
    case 'webform_submission:values':
      return answers ? answerToken(rest, answers) : '';
    case 'current-page:query':
      return new URLSearchParams(model.options.query).get(rest.filter((word) => word !== 'value').join(':')) ?? '';
    case 'current-page:title':
      return model.options.page?.title;
    case 'current-page:url':
      return urlToken(rest.join(':'), model.options.page?.url);
    case 'current-user':
      return isSignedIn(model.options.user) ? undefined : '';
    case 'current-date':
    case 'date':
      return dateToken(property === 'custom' ? rest.join(':') : own(DATE_FORMATS, property ?? ''), model);
  }
}

function urlToken(form: string, url: string | undefined): string | undefined {
  if (form === '' || form === 'absolute') return url;
  return form === 'relative' || form === 'path' ? url && new URL(url).pathname : undefined;
}

const DATE_FORMATS: Record<string, string> = {
  html_date: 'Y-m-d',
  html_time: 'H:i:s',
  html_year: 'Y',
  html_month: 'Y-m',
};

/** Only formats made of numbers: the others depend on the site's language. */
function dateToken(format: string | undefined, { timeZone }: Model): string | undefined {
  if (format === undefined || /[a-z]/i.test(format.replace(/[YmdHis]/g, ''))) return undefined;
  const now = toWallClock(new Date(), timeZone);
  const numbers = `${formatDate(now)}-${formatTime(now)}`.split(/[-:]/);
  return format.replace(/[YmdHis]/g, (letter) => numbers['YmdHis'.indexOf(letter)] ?? '');
}

function answerToken([key, ...path]: string[], answers: Answers): string {
  const { model } = answers;
  const describe = (value: unknown, field: Field) => describeAnswer(value as WebformValue, field, model).join(', ');
  let field = model.fields.get(key ?? '');
  if (key === undefined) {
    answers.spend(model.fields.size * 10, '[webform_submission:values]');
    const lines = [...model.fields.values()]
      .filter((each) => each.access)
      .map((each) => [each, describe(answers.value(each), each)] as const);
    return lines
      .filter(([, text]) => text)
      .map(([each, text]) => `${htmlToText(toText(each.properties['#title']))}: ${text}`)
      .join('\n');
  }
  if (!field) return '';

  let value: unknown = answers.value(field);
  for (const [index, word] of path.entries()) {
    if (word === 'raw') return toList(value).map(toText).join(', ');
    if (word === 'checked' || word === 'selected') return chosenKeys(value).includes(path[index + 1] ?? '') ? '1' : '0';
    const part: Field | undefined = field.parts.find((each) => each.key === word);
    // Any other word names a display format.
    if (!part && !/^\d+$/.test(word) && member(value, word) === undefined) break;
    value = member(value, word);
    if (part) field = part;
    else if (isRows(field.kind)) field = { ...field, kind: field.kind.item };
    else if (field.type === 'webform_likert')
      field = { ...field, kind: choice, properties: { '#options': field.properties['#answers'] } };
  }
  return describe(value, field);
}
