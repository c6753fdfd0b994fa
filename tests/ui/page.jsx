// The real page and the real worker's host, in one thread under jsdom.
import { cleanup, render, waitFor } from '@testing-library/react';
import { afterEach, expect, vi } from 'vitest';
import { connect } from '../../src/ui/state/connection';
import { useMachine } from '../../src/ui/state/machine-store';
import { useNotices } from '../../src/ui/state/notices';
import { Host } from '../../src/worker/host';

vi.stubGlobal(
  'ResizeObserver',
  class {
    observe = vi.fn();
    disconnect = vi.fn();
  },
);

let disconnect;
afterEach(() => {
  cleanup();
  disconnect?.();
  useNotices.setState({ notices: [] });
});

function inThreadWorker() {
  const port = { postMessage: (message) => queueMicrotask(() => host.receive(message)), terminate: () => host.close() };
  const host = new Host(
    (message) => port.onmessage({ data: structuredClone(message) }),
    (error) => expect.unreachable(error.stack),
  );
  return port;
}

export async function renderWithMachine(element) {
  useMachine.setState({ ready: false });
  disconnect = connect(inThreadWorker, { stored: false });
  const view = render(element);
  await waitFor(() => expect(useMachine.getState().ready).toBe(true));
  return view;
}
