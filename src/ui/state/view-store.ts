// What is open on the page.
import { create } from 'zustand';

export type DialogName = 'machine' | 'help';
export type PanelName = 'workbench';

interface View {
  dialog: DialogName | undefined;
  /** Beside the console, never in its place. */
  panel: PanelName | undefined;
  explanation: string | undefined;
}

export const useView = create<View>(() => ({ dialog: undefined, panel: undefined, explanation: undefined }));

export const openDialog = (dialog: DialogName | undefined): void => useView.setState({ dialog });
export const openPanel = (panel: PanelName | undefined): void => useView.setState({ panel });
