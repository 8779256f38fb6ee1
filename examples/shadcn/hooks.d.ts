import type { DialogProps, PageErrorProps, PageLoadingProps } from '@render-array/drupal';
import type { WebformMessageProps, WebformProgressProps, WebformStatusProps } from '@render-array/webform';
declare module '@render-array/react' {
  interface ThemeHooks {
    dialog: DialogProps;
    page_error: PageErrorProps;
    page_loading: PageLoadingProps;
    select_all: { names?: readonly string[] };
    webform_message: WebformMessageProps;
    webform_progress: WebformProgressProps;
    webform_status: WebformStatusProps;
  }
}
