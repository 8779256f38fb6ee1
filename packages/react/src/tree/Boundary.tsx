import { isPromise } from '@render-array/core/internal';
import { Component, type ReactNode } from 'react';
import type { Theme } from '../theme/createTheme';

interface BoundaryProps {
  theme: Theme;
  node: { key: string };
  children: ReactNode;
}

interface BoundaryState {
  node?: object;
  failure?: { error: unknown };
}

/** Keeps one element's failure from blanking the page. It tries again when the array changes. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ node }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return node === state.node ? null : { node, failure: state.node ? undefined : state.failure };
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown): void {
    reportError(this.props.theme, this.props.node.key, error);
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure && isControlFlow(failure.error)) throw failure.error;
    return failure ? null : this.props.children;
  }
}

/** React suspends by throwing, and Next.js redirects so. Neither is a failure. */
export function isControlFlow(thrown: unknown): boolean {
  return isPromise(thrown) || String((thrown as { digest?: unknown } | null)?.digest).startsWith('NEXT_');
}

export function reportError(theme: Theme, path: string, error: unknown): void {
  theme.report({ path, message: `The element is left out: ${error instanceof Error ? error.message : String(error)}` });
}
