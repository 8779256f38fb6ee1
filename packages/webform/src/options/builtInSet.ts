import { fromOrderedEntries } from '@render-array/core';
import { own, toNumber, type Properties } from '../support/read';

/** Sets whose stored value is the label itself. */
const WORDS: Record<string, string> = {
  days: 'Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday',
  education: 'High School|Associate Degree|Graduate or Professional Degree|Some College',
  employment_status: 'Full Time|Part Time|Military|Unemployed|Retired',
  ethnicity: 'Caucasian|Latino/Hispanic|Middle Eastern|African|Caribbean|South Asian|East Asian|Mixed',
  marital_status: 'Single|Married|Divorced|Widowed',
  months: 'January|February|March|April|May|June|July|August|September|October|November|December',
  phone_types: 'Home|Office|Cell',
  relationship: 'Parent|Significant Other|Sibling|Child|Friend',
  sex: 'Male|Female',
  size: 'Extra Small|Small|Medium|Large|Extra Large',
  titles: 'Miss|Ms|Mr|Mrs|Dr',
  yes_no: 'Yes|No',
};

/** Sets whose stored value is the label's place, counted from 1. */
const SCALES: Record<string, string> = {
  likert_agreement: 'Strongly Disagree|Disagree|Neutral|Agree|Strongly Agree',
  likert_comparison: 'Much Worse|Somewhat Worse|About the Same|Somewhat Better|Much Better',
  likert_importance: 'Not at all Important|Somewhat Important|Neutral|Important|Very Important',
  likert_quality: 'Poor|Fair|Good|Very good|Excellent',
  likert_satisfaction: 'Very Unsatisfied|Unsatisfied|Neutral|Satisfied|Very Satisfied',
  likert_ten_scale: '1|2|3|4|5|6|7|8|9|10',
  likert_would_you: 'Definitely Not|Probably Not|Not Sure|Probably|Definitely',
};

/** One of the small option sets that every Webform site starts with, by its machine name. */
export function builtInSet(name: string, properties: Properties): Record<string, string> | undefined {
  if (name === 'range') return range(properties);
  if (name === 'sex_icao') return { M: 'Male', F: 'Female', X: 'Unspecified' };
  const scale = own(SCALES, name);
  const labels = (scale ?? own(WORDS, name))?.split('|');
  return labels && fromOrderedEntries(labels.map((label, index) => [scale ? index + 1 : label, label]));
}

const LONGEST_RANGE = 10_000;

/** The numbers from an element's `#min` to its `#max`, up or down. */
function range(properties: Properties): Record<string, string> | undefined {
  const [from, to] = [toNumber(properties['#min']) ?? 1, toNumber(properties['#max']) ?? 100];
  const step = Math.abs(toNumber(properties['#step']) || 1) * (to < from ? -1 : 1);
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > LONGEST_RANGE) return undefined;
  const numbers = Array.from({ length }, (_, index) => String(Number((from + index * step).toPrecision(12))));
  return fromOrderedEntries(numbers.map((number) => [number, number]));
}
