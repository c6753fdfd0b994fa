import { useRef, type MouseEvent, type PointerEvent } from 'react';

/** A switch acts as it is pressed, not as it is let go. A click with no press comes from a keyboard or a reader. */
export function usePress(act: () => void) {
  const pressed = useRef(false);
  return {
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      pressed.current = true;
      act();
    },
    onClick(event: MouseEvent): void {
      if (!pressed.current || event.detail === 0) act();
      pressed.current = false;
    },
  };
}
