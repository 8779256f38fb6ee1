import type { HookProps } from '@render-array/react/engine';
import type { ReactNode } from 'react';

/**
 * What every hook of content gets. `attributes` are those of the outermost tag of Drupal's template, and `children` is
 * what Drupal printed inside it. A variable that Drupal did not print, as when access hides it, is missing.
 */
export interface ContentProps extends HookProps {
  /** The name of that tag. A template that has no single one has none, and `children` is then all of it. */
  outerTag?: string;
}

interface EntityProps extends ContentProps {
  /** A preview's entity has none. */
  id?: string;
  bundle: string;
  viewMode: string;
  /** The fields that its display shows, by name, in their order. */
  content: Record<string, ReactNode>;
}

export interface NodeProps extends EntityProps {
  label?: ReactNode;
  url?: string;
  authorName?: ReactNode;
  authorPicture?: ReactNode;
  date?: ReactNode;
}

export interface TaxonomyTermProps extends EntityProps {
  name?: ReactNode;
  url?: string;
}

export interface CommentProps extends EntityProps {
  title?: ReactNode;
  submitted?: ReactNode;
  userPicture?: ReactNode;
  permalink?: ReactNode;
  parent?: ReactNode;
}

export type UserProps = EntityProps;
export type MediaProps = EntityProps;

export interface FieldProps extends ContentProps {
  entityType: string;
  fieldName: string;
  fieldType: string;
  label?: ReactNode;
  /** `above`, `inline`, `hidden` or `visually_hidden`. */
  labelDisplay: string;
  multiple: boolean;
  items: { content: ReactNode }[];
  /** A comment field has these in place of `items`. */
  comments?: ReactNode;
  commentForm?: ReactNode;
}

export interface BlockProps extends ContentProps {
  /** A block in a layout has none. */
  id?: string;
  pluginId: string;
  label?: ReactNode;
  content?: ReactNode;
}

export interface LayoutProps extends ContentProps {
  layoutId?: string;
  /** By region. */
  content: Record<string, ReactNode>;
}

export interface MenuItem {
  title: string;
  /** An item that only heads others has none. */
  url?: string;
  inActiveTrail: boolean;
  below: MenuItem[];
}

export interface MenuProps extends ContentProps {
  menuName?: string;
  items: MenuItem[];
}

export interface BreadcrumbProps extends ContentProps {
  breadcrumb: { text: string; url?: string }[];
}

export interface LocalTasksProps extends ContentProps {
  /** Each is a run of `menu_local_task`. */
  primary?: ReactNode;
  secondary?: ReactNode;
}

/** A tab, or a local action. */
export interface LocalLinkProps extends ContentProps {
  title: string;
  url?: string;
  isActive: boolean;
  link?: ReactNode;
}

type ViewPart =
  | 'title'
  | 'header'
  | 'exposed'
  | 'attachmentBefore'
  | 'rows'
  | 'empty'
  | 'pager'
  | 'attachmentAfter'
  | 'more'
  | 'footer'
  | 'feedIcons';

export interface ViewProps extends ContentProps, Partial<Record<ViewPart, ReactNode>> {
  id: string;
  displayId: string;
}

export interface ViewRowsProps extends ContentProps {
  /** The title of a group of rows. */
  title?: ReactNode;
  rows: { content: ReactNode }[];
}

/** What `image` gets on a live page. In an application's own array it has only `attributes`. */
export interface DrupalImageProps extends ContentProps {
  /** The URL of the image in its style. */
  src?: string;
  alt?: string;
  width?: number;
  height?: number;
  styleName?: string;
}

export interface ProgressBarProps extends ContentProps {
  percent: number;
  label?: ReactNode;
  message?: ReactNode;
}
