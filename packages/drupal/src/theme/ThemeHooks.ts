import type {} from '@render-array/core';
import type {} from '@render-array/react';
import type { DialogProps } from '../components/Dialog';
import type { PageErrorProps, PageLoadingProps } from '../components/PageStatus';
import type * as Content from './contentProps';

// With this package imported, `defineTheme` knows the hooks of a live page. Applications merge into the main
// entries, so this does too: TypeScript loses what is merged into one interface through two modules.
declare module '@render-array/react' {
  interface ThemeHooks {
    block: Content.BlockProps;
    breadcrumb: Content.BreadcrumbProps;
    comment: Content.CommentProps;
    component: Content.ContentProps;
    dialog: DialogProps;
    field: Content.FieldProps;
    layout: Content.LayoutProps;
    media: Content.MediaProps;
    menu: Content.MenuProps;
    menu_local_action: Content.LocalLinkProps;
    menu_local_task: Content.LocalLinkProps;
    menu_local_tasks: Content.LocalTasksProps;
    node: Content.NodeProps;
    page_error: PageErrorProps;
    page_loading: PageLoadingProps;
    progress_bar: Content.ProgressBarProps;
    responsive_image: Content.ContentProps;
    select_all: { names: readonly string[] };
    taxonomy_term: Content.TaxonomyTermProps;
    user: Content.UserProps;
    views_mini_pager: ThemeHooks['pager'];
    views_view: Content.ViewProps;
    views_view_fields: Content.ContentProps;
    views_view_grid: Content.ContentProps;
    views_view_grid_responsive: Content.ContentProps;
    views_view_list: Content.ViewRowsProps;
    views_view_table: Content.ContentProps;
    views_view_unformatted: Content.ViewRowsProps;
  }
}

declare module '@render-array/core' {
  interface MessageCodes {
    drupal:
      | 'dialog_close'
      | 'drag_handle'
      | 'drag_level'
      | 'drag_moved'
      | 'drupal_denied'
      | 'drupal_load_failed'
      | 'drupal_loading'
      | 'drupal_network'
      | 'drupal_outdated'
      | 'drupal_refused'
      | 'drupal_retry'
      | 'drupal_sent'
      | 'drupal_server_error'
      | 'drupal_submit_unsure'
      | 'drupal_timeout'
      | 'drupal_too_large'
      | 'drupal_unavailable';
  }
}
