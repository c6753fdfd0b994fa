import { useId, type ReactNode } from 'react';
import { moveFocusWithArrows } from './arrow-keys';

interface Props<Name extends string> {
  label: string;
  panes: Record<Name, ReactNode>;
  chosen: Name;
  onChoose: (name: Name) => void;
}

export function Tabs<Name extends string>({ label, panes, chosen, onChoose }: Props<Name>) {
  const id = useId();
  return (
    <div className="tabs">
      <div role="tablist" aria-label={label} onKeyDown={moveFocusWithArrows}>
        {(Object.keys(panes) as Name[]).map((name) => (
          <button
            key={name}
            className="quiet"
            role="tab"
            aria-selected={name === chosen}
            aria-controls={id}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-label={chosen}>
        {panes[chosen]}
      </div>
    </div>
  );
}
