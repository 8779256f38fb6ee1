/** Keeps Render Array's stylesheet off a tag that MUI styles. */
export const UNSTYLED = { 'data-ra-unstyled': '' };
