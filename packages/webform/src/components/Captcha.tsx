import { createContext, useContext, type ReactNode } from 'react';

/** The widget goes round the array, so that one written inline does not build the form again. */
export const CaptchaContext = createContext<ReactNode>(null);

/** Theme hook `webform_captcha`. */
export function Captcha() {
  return <div className="form-item captcha">{useContext(CaptchaContext)}</div>;
}
