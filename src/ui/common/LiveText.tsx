import { useEffect, useRef, type ComponentProps } from 'react';
import type { StoreApi } from 'zustand';

interface Props<State> extends ComponentProps<'span'> {
  store: StoreApi<State>;
  text: (state: State) => string;
}

/** Text that follows a fast-changing store with no React render. */
export function LiveText<State>({ store, text, ...span }: Props<State>) {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const show = (state: State): void => {
      const next = text(state);
      if (element.current && element.current.textContent !== next) element.current.textContent = next;
    };
    show(store.getState());
    return store.subscribe(show);
  }, [store, text]);
  return <span ref={element} {...span} />;
}
