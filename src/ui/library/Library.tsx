import { useState } from 'react';
import { CATALOGUE, type CatalogueEntry } from '../../library/catalogue';
import { wordCount } from '../../media/program-image';
import { openSource } from '../files/open-document';
import { complain } from '../state/notices';
import './library.css';
import { runEntry } from './run-entry';
import { ToggleCard } from './ToggleCard';

const LONGEST_CARD = 24;
const GROUPS = [...new Set(CATALOGUE.map(({ group }) => group))];

function Entry({ entry, onCard }: { entry: CatalogueEntry; onCard: () => void }) {
  const { id, title, summary, source, image } = entry;
  return (
    <li>
      <div className="row">
        <b className="spacer">{title}</b>
        {wordCount(image) <= LONGEST_CARD && (
          <button className="quiet" aria-label={`Toggle-in card for ${title}`} onClick={onCard}>
            Card
          </button>
        )}
        <button
          className="quiet"
          aria-label={`Source of ${title}`}
          onClick={() => void openSource(`${id}.mac`, source).catch(complain('The editor cannot open'))}
        >
          Source
        </button>
        <button
          aria-label={`Run ${title}`}
          onClick={() => void runEntry(entry).catch(complain(`${title} cannot be run`))}
        >
          Run
        </button>
      </div>
      <small>{summary}</small>
    </li>
  );
}

export default function Library() {
  const [card, setCard] = useState<CatalogueEntry>();
  return (
    <aside className="side-panel library" aria-label="Tape library">
      {GROUPS.map((group) => (
        <section key={group} aria-label={group}>
          <h2>{group}</h2>
          <ul className="plain">
            {CATALOGUE.filter((entry) => entry.group === group).map((entry) => (
              <Entry key={entry.id} entry={entry} onCard={() => setCard(entry)} />
            ))}
          </ul>
        </section>
      ))}
      {card && <ToggleCard entry={card} onClose={() => setCard(undefined)} />}
    </aside>
  );
}
