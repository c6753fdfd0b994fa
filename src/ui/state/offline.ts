/**
 * Keeps the page for use with no network. A newer release waits until every tab of the old one has closed,
 * so it never interrupts a class.
 */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Without it the page still works for as long as there is a network.
  addEventListener('load', () => void navigator.serviceWorker.register('./sw.js').catch(() => undefined));
}
