import { Component, type ReactNode } from 'react';
import { report } from '../frame/messages';

interface Props<Value> {
  value: Value;
  children: (value: Value) => ReactNode;
}

interface State<Value> {
  value?: Value;
  /** How many renders have thrown since `value` came: its own, and then perhaps that of the last good one. */
  failures: number;
  hasJustFailed: boolean;
}

/** Renders `value`. If that throws, it reports why and renders the last one that did not. */
export class LastGood<Value> extends Component<Props<Value>, State<Value>> {
  override state: State<Value> = { failures: 0, hasJustFailed: false };
  private good?: Value;

  static getDerivedStateFromError(): Partial<State<never>> {
    return { hasJustFailed: true };
  }

  static getDerivedStateFromProps<Value>({ value }: Props<Value>, state: State<Value>): State<Value> {
    const before = value === state.value ? state.failures : 0;
    return { value, failures: before + Number(state.hasJustFailed), hasJustFailed: false };
  }

  override componentDidCatch(error: unknown): void {
    report({ failure: error instanceof Error ? error.message : String(error) });
  }

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (this.state.failures > 0 || this.good === this.props.value) return;
    this.good = this.props.value;
    report({ failure: undefined });
  }

  override render(): ReactNode {
    const shown = [this.props.value, this.good][this.state.failures];
    return shown === undefined ? null : this.props.children(shown);
  }
}
