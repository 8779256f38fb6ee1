import type { DrupalMessage, DrupalPageData } from '../client/Reply';
import type { Child } from './PageNode';
import { toData, toList, type Data } from './read';
import { readNodes } from './readNodes';

/** The page that is shown, as Ajax has changed it since it came. */
export interface Shown {
  page: DrupalPageData;
  /** Rises with each page that is gone to. The next state of a form keeps it, and so keeps what is mounted. */
  visit: number;
  content: Child[];
  regions: Record<string, Child[]>;
  messages: DrupalMessage[];
  dialogs: Dialog[];
  settings: Data;
}

export interface Dialog {
  /** What Drupal's commands call it by, such as `#drupal-modal`. */
  selector: string;
  title: string;
  options: Data;
  children: Child[];
  messages: DrupalMessage[];
}

export function toShown(page: DrupalPageData, visit: number): Shown {
  const regions = Object.entries(toData(page.regions)).map(([name, region]) => [name, readNodes(region)] as const);
  return {
    page,
    visit,
    content: readNodes(page.content),
    regions: Object.fromEntries(regions),
    messages: toList(page.messages) as DrupalMessage[],
    dialogs: [],
    settings: toData(page.settings),
  };
}

/** Each list of nodes that stands at the top of the page. */
export function rootsOf({ content, regions, dialogs }: Shown): Child[][] {
  return [content, ...Object.values(regions), ...dialogs.map(({ children }) => children)];
}
