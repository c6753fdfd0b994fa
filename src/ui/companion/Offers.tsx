// Who is prompting, and what can be typed there.
import { useRef, useState, type MouseEvent } from 'react';
import { NAME, adviceFor, spellKeys, takeOffer, type Offer } from '../../companion/offers';
import { RUNNING } from '../../companion/running';
import type { Situation } from '../../companion/situation';
import { runErrand, today } from '../actions/companion/errands';
import { focusTeletype } from '../actions/typing';
import { useErrand } from '../state/errand-store';
import { isTouchScreen } from '../state/screen';

const takesName = ({ keys }: Offer): boolean => keys.includes(NAME);

export function Offers({ situation, line }: { situation: Situation; line: number }) {
  const { heading, about, offers } = adviceFor(situation, today(), line === 0);
  const isBusy = useErrand(({ doing }) => doing !== '' && doing !== RUNNING);
  const [name, setName] = useState('');
  const title = useRef<HTMLHeadingElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const shown = isBusy ? [] : offers;

  function take(offer: Offer, { detail }: MouseEvent): void {
    if (takesName(offer) && name === '') return field.current?.focus();
    // The button is about to go. Whoever used a mouse may want to type on.
    if (detail > 0 && !isTouchScreen()) focusTeletype();
    else title.current?.focus();
    void runErrand('That was not done', (talk) => takeOffer(talk, offer, name));
  }

  return (
    <section aria-label="At the prompt">
      <h3 ref={title} tabIndex={-1}>
        {heading}
      </h3>
      <p>{about}</p>
      {shown.some(takesName) && (
        <label>
          The file's name{' '}
          <input
            ref={field}
            value={name}
            placeholder={NAME}
            size={8}
            maxLength={6}
            autoCapitalize="characters"
            onChange={({ target }) => setName(target.value.toUpperCase().replace(/[^A-Z0-9.]/g, ''))}
          />
        </label>
      )}
      <ul className="plain offers">
        {shown.map((offer) => (
          <li key={offer.label}>
            <button
              className={shown.length === 1 && situation.ready ? 'primary' : undefined}
              disabled={!offer.errand && !situation.ready}
              onClick={(event) => take(offer, event)}
            >
              {offer.label} <code>{spellKeys(offer.keys.replace(NAME, name || NAME))}</code>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
