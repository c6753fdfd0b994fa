// Web storage that may be forbidden or full, for zustand's `persist` and for single values.
import { createJSONStorage } from 'zustand/middleware';
import { notify } from './notices';

export function attempt<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch {
    return null;
  }
}

/** `whenLost` is said once if what is written cannot be kept. */
export function forgivingStorage<State>(whenLost?: string) {
  let warned = false;
  return createJSONStorage<State>(() => ({
    getItem: (name) => attempt(() => localStorage.getItem(name)),
    removeItem: (name) => attempt(() => localStorage.removeItem(name)),
    setItem(name, value) {
      if (attempt(() => localStorage.setItem(name, value)) !== null || warned || !whenLost) return;
      warned = true;
      notify({ text: whenLost, isError: true });
    },
  }));
}
