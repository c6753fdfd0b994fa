import { useSyncExternalStore } from 'react';
import { Later } from '../common/Later';
import { useMachine } from '../state/machine-store';
import { useView } from '../state/view-store';
import { useLaboratory } from './laboratory-store';
import { viewsOf } from './views';

const wide = globalThis.matchMedia?.('(min-width: 1001px)') as MediaQueryList | undefined;

function onResize(listener: () => void): () => void {
  wide?.addEventListener?.('change', listener);
  return () => wide?.removeEventListener?.('change', listener);
}

/** The fitted devices stand beside the console when there is room, and otherwise just below it. */
export function Laboratory({ place }: { place: 'beside' | 'below' }) {
  const config = useMachine((state) => state.config);
  const panelOpen = useView((state) => state.panel !== undefined);
  const hasRoom = useSyncExternalStore(onResize, () => wide?.matches) && !panelOpen;
  const wanted = useLaboratory((state) => state.wanted);
  const fitted = viewsOf(config, wanted);
  if (fitted.length === 0 || place !== (hasRoom ? 'beside' : 'below')) return null;
  return (
    <div className={`laboratory ${place}`}>
      {fitted.map(({ name, Card, takes }) => (
        <section key={name} className="card" aria-label={name} data-control={name} data-takes={takes}>
          <Later>
            <Card />
          </Later>
        </section>
      ))}
    </div>
  );
}
