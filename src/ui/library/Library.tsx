import { useState, type ChangeEvent } from 'react';
import { CATALOGUE, type CatalogueEntry } from '../../library/catalogue';
import type { WholeProgram } from '../../library/program';
import { fetchProgram } from '../../library/shelf';
import { openSource } from '../actions/files/open-source';
import { runFromLibrary } from '../actions/run-from-library';
import { complain } from '../state/notices';
import { Bootstraps } from './Bootstraps';
import { Entry } from './Entry';
import './library.css';
import { Listing } from './Listing';
import { ToggleCard } from './ToggleCard';

const LONGEST_CARD = 24;
const GROUPS = [...new Set(CATALOGUE.map(({ group }) => group))];

/** The list is several screens long. */
function GoToGroup() {
  function goTo({ target }: ChangeEvent<HTMLSelectElement>): void {
    const list = target.closest('aside');
    const group = list?.querySelectorAll<HTMLElement>(':scope > section')[target.selectedIndex - 1];
    if (group) list?.scrollTo({ top: group.offsetTop - target.offsetHeight - 12 });
  }
  return (
    <header>
      <select aria-label="Go to a kind of program" value="" onChange={goTo}>
        <option value="">Go to games, FOCAL, the laboratory…</option>
        {[...GROUPS, 'Bootstraps'].map((group) => (
          <option key={group}>{group}</option>
        ))}
      </select>
    </header>
  );
}

export default function Library() {
  const [card, setCard] = useState<CatalogueEntry & WholeProgram>();
  const showCard = (entry: CatalogueEntry): void =>
    void fetchProgram(entry.id).then((whole) => setCard({ ...entry, ...whole }), complain('The card cannot be shown'));
  const [listed, setListed] = useState<WholeProgram>();
  async function showSource({ id, isFocal }: CatalogueEntry): Promise<void> {
    const program = await fetchProgram(id);
    if (isFocal) setListed(program);
    else await openSource(`${id}.mac`, program.source);
  }
  return (
    <aside className="side-panel library" aria-label="Tape library">
      <GoToGroup />
      {GROUPS.map((group) => (
        <section key={group} aria-label={group}>
          <h2>{group}</h2>
          <ul className="plain">
            {CATALOGUE.filter((entry) => entry.group === group).map((entry) => (
              <Entry
                key={entry.id}
                {...entry}
                run={() => runFromLibrary(entry.id)}
                showSource={() => showSource(entry)}
                showCard={entry.words <= LONGEST_CARD ? () => showCard(entry) : undefined}
              />
            ))}
          </ul>
        </section>
      ))}
      <Bootstraps />
      {listed && <Listing program={listed} onClose={() => setListed(undefined)} />}
      {card && <ToggleCard entry={card} onClose={() => setCard(undefined)} />}
    </aside>
  );
}
