// What is open on the page.
import { create } from 'zustand';

export type DialogName = 'machine' | 'help';

export const useView = create<{ dialog: DialogName | undefined; explanation: string | undefined }>(() => ({
  dialog: undefined,
  explanation: undefined,
}));

export const openDialog = (dialog: DialogName | undefined): void => useView.setState({ dialog });
