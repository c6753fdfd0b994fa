// The Web Worker's entry. An error that nothing catches reaches the page, which starts a new worker.
import { Host } from './host';
import type { ToWorker } from './messages';

const host = new Host(
  (message) => self.postMessage(message),
  (error) => reportError(error),
);
self.onmessage = ({ data }: MessageEvent<ToWorker>) => host.receive(data);
