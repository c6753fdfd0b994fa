import { useState } from 'react';
import { CATALOGUE, type CatalogueEntry } from '../../library/catalogue';
import { wordCount } from '../../media/program-image';
import { Bootstraps } from './Bootstraps';
import { Entry } from './Entry';
import './library.css';
import { runEntry } from './run-entry';
import { ToggleCard } from './ToggleCard';

const LONGEST_CARD = 24;
const GROUPS = [...new Set(CATALOGUE.map(({ group }) => group))];

export default function Library() {
  const [card, setCard] = useState<CatalogueEntry>();
  return (
    <aside className="side-panel library" aria-label="Tape library">
      {GROUPS.map((group) => (
        <section key={group} aria-label={group}>
          <h2>{group}</h2>
          <ul className="plain">
            {CATALOGUE.filter((entry) => entry.group === group).map((entry) => (
              <Entry
                key={entry.id}
                {...entry}
                run={() => runEntry(entry)}
                showCard={wordCount(entry.image) <= LONGEST_CARD ? () => setCard(entry) : undefined}
              />
            ))}
          </ul>
        </section>
      ))}
      <Bootstraps />
      {card && <ToggleCard entry={card} onClose={() => setCard(undefined)} />}
    </aside>
  );
}
