import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { forgivingStorage } from './local-storage';

interface Preferences {
  muted: boolean;
  keyboardShown: boolean;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ muted: false, keyboardShown: false }), {
    name: 'pdp15-panel preferences',
    version: 1,
    storage: forgivingStorage(),
  }),
);
