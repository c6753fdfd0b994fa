// A lesson or an exercise in its list, with how far the student has come.
import type { Standing } from '../../keeping/progress-record';
import { deleteText, lessons } from '../state/shelves';

function summary(standings: (Standing | undefined)[]): string {
  const done = standings.filter(Boolean).length;
  const helped = standings.filter((one) => one === 'helped').length;
  const help = helped === 0 ? '' : helped === done ? ' with help' : `, ${helped} with help`;
  if (done < standings.length) return done === 0 ? '' : `${done} of ${standings.length}${help}`;
  return standings.every((one) => one === 'alone') ? '★ done alone' : `✓ done${help}`;
}

interface Props {
  id: string;
  name: string;
  about: string;
  /** It came in a file or a link, and can be removed. */
  isOwn: boolean;
  /** One for each step. An exercise has one step. */
  standings: (Standing | undefined)[];
  /** It is said while no step is done. */
  mark: 'next' | 'begun' | undefined;
  onBegin: () => void;
}

export function CourseEntry({ id, name, about, isOwn, standings, mark, onBegin }: Props) {
  return (
    <li className={isOwn ? 'own' : undefined}>
      <button className="quiet" onClick={onBegin}>
        <b>{name}</b>
        <span className={mark === 'next' ? 'done next' : 'done'}>{summary(standings) || mark}</span>
        <small>{about}</small>
      </button>
      {isOwn && (
        <button className="quiet" aria-label={`Remove ${name}`} onClick={() => deleteText(lessons, id)}>
          ✕
        </button>
      )}
    </li>
  );
}
