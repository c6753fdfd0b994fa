import { openPanel } from '../../state/view-store';

export async function openSource(name: string, text: string): Promise<void> {
  (await import('../../state/sources')).addSource(name, text);
  openPanel('workbench');
}
