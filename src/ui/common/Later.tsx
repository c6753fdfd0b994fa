import { Component, Suspense, type ReactNode } from 'react';
import { complain } from '../state/notices';

/** Holds a view that loads when first used. If it cannot, the console must carry on. */
export class Later extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    complain('That part of the page cannot be shown. Reload the page')(error);
  }

  override componentDidUpdate({ children }: { children: ReactNode }): void {
    if (this.state.failed && children !== this.props.children) this.setState({ failed: false });
  }

  override render(): ReactNode {
    return this.state.failed ? null : <Suspense>{this.props.children}</Suspense>;
  }
}
