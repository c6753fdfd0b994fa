// The CR03B card reader. It shows the card that is being read, or any other that is asked for.
import { useState } from 'react';
import { cardAt, cardCount, cardText } from '../../../media/laboratory/card-code';
import { openDataFile } from '../../actions/files/open-data';
import { useDevices } from '../../state/device-store';
import { send } from '../../state/operator';
import { ChooseFile } from '../ChooseFile';
import { DeviceCard } from '../DeviceCard';
import './card-reader.css';
import { PunchedCard, ReadingLight } from './PunchedCard';

const SAMPLE = `C     EACH COLUMN OF HOLES IS ONE CHARACTER
      DO 10 I = 1, 12
   10 WRITE (2, 20) I
   20 FORMAT (I5)
      END
ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 &-/.,$*()+=
`;

function Progress({ card }: { card: number }) {
  const column = useDevices(({ cards }) =>
    cards?.feed.moving && cards.feed.taken === card + 1 ? cards.feed.column : 0,
  );
  return column > 0 && <ReadingLight column={column - 1} />;
}

function Deck({ deck, label }: { deck: Int32Array; label: string }) {
  const taken = useDevices(({ cards }) => cards?.feed.taken ?? 0);
  // A choice holds until the reader takes another card.
  const [choice, setChoice] = useState<{ deck: Int32Array; taken: number; card: number }>();
  const count = cardCount(deck);
  const card = choice?.deck === deck && choice.taken === taken ? choice.card : Math.max(0, Math.min(count, taken) - 1);
  const name = `Card ${card + 1} of ${count}`;
  return (
    <div className="deck">
      <div className="picture">
        <PunchedCard card={cardAt(deck, card)} name={name}>
          <Progress card={card} />
        </PunchedCard>
      </div>
      <code className="card-text">{cardText(cardAt(deck, card))}</code>
      <label>
        <span className="card-word">Card</span>
        <input
          type="range"
          min={1}
          max={count}
          value={card + 1}
          aria-label="Card shown"
          aria-valuetext={name}
          onChange={({ target }) => setChoice({ deck, taken, card: target.valueAsNumber - 1 })}
        />
        <span>
          {card + 1} of {count}
        </span>
      </label>
      <small>
        <span>{label}</span>: {Math.max(0, count - taken)} in the hopper
      </small>
    </div>
  );
}

export default function CardReaderCard() {
  const mounted = useDevices(({ cards }) => cards?.mounted);
  const loaded = mounted && cardCount(mounted.deck) > 0 ? mounted : undefined;
  const buttons = (
    <>
      <ChooseFile unit="cards">Open deck</ChooseFile>
      <button className="quiet" disabled={!loaded} onClick={() => loaded && send({ kind: 'mount-cards', ...loaded })}>
        Restack
      </button>
    </>
  );
  return (
    <DeviceCard name="Card reader" type="CR03B" takes="cards" takenOut={{ cardReader: false }} buttons={buttons}>
      {loaded ? (
        <Deck {...loaded} />
      ) : (
        <div className="empty-hopper">
          <small>Drop a text file here: each line becomes a card.</small>
          <button onClick={() => void openDataFile('cards', new File([SAMPLE], 'Sample deck'))}>Sample deck</button>
        </div>
      )}
    </DeviceCard>
  );
}
