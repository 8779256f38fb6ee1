import type { HookProps } from '../theme/props';
import { useRenderContext } from '../theme/RenderArrayProvider';

/** An `<a>`, or the provider's `link` where it leads to one of the application's own paths. */
export function Anchor({ attributes = {}, children }: HookProps) {
  const { link: RouterLink } = useRenderContext().options;
  const { href, download, target } = attributes;
  if (RouterLink && href && /^(?:\/(?![/\\])|\?)/.test(href) && download === undefined && !target) {
    return (
      <RouterLink {...attributes} href={href}>
        {children}
      </RouterLink>
    );
  }
  return <a {...attributes}>{children}</a>;
}
