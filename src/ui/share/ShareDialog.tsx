import { useEffect, useState } from 'react';
import { encode } from 'uqr';
import { CATALOGUE } from '../../library/catalogue';
import { LESSON_FILES } from '../../library/lesson-files';
import { writingOf } from '../../media/files/heading';
import { LONGEST_LINK, LONGEST_QR, toFragment, type Shared } from '../../share/link';
import { copyText } from '../actions/clipboard';
import { downloadText } from '../actions/download';
import { saveForStudents } from '../actions/exercises/drafts';
import { Dialog } from '../common/Dialog';
import { BUILT_IN_EXERCISES, exerciseText, useAllExercises } from '../state/exercise-texts';
import { request } from '../state/connection';
import { allLessons, draftId, lessonText } from '../state/lesson-texts';
import { useMachine } from '../state/machine-store';
import { complain } from '../state/notices';
import { useProgress } from '../state/progress';
import { currentSource } from '../state/sources';
import { useReaderTape } from '../state/tape-store';
import { openDialog, useView } from '../state/view-store';
import './share.css';

function QrCode({ text }: { text: string }) {
  const { size, data } = encode(text, { ecc: 'L', border: 3 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
      shapeRendering="crispEdges"
    >
      <path d={`M0 0h${size}v${size}H0z`} fill="#fff" />
      <path d={modules.join('')} />
    </svg>
  );
}

function Copyable({ label, text }: { label: string; text: string }) {
  return (
    <div className="row">
      <input className="spacer" aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <button onClick={() => void copyText(`The ${label.toLowerCase()}`, text)}>Copy {label.toLowerCase()}</button>
    </div>
  );
}

function Result({ fragment, canEmbed }: { fragment: string; canEmbed: boolean }) {
  const page = location.origin + location.pathname;
  const link = page + fragment;
  const obstacle = !location.protocol.startsWith('http')
    ? 'This page was opened from a file, so it has no address that others could follow.'
    : link.length > LONGEST_LINK && 'This is too much for a link.';
  if (obstacle) {
    return (
      <>
        <p>{obstacle} Save it as a file, which others drop on their page.</p>
        <button className="primary" onClick={() => downloadText('shared.pdp15link', `${fragment}\n`)}>
          Save it as a file
        </button>
      </>
    );
  }
  return (
    <>
      <Copyable label="Link" text={link} />
      {link.length <= LONGEST_QR ? <QrCode text={link} /> : <p>This link is too long for a QR code.</p>}
      {/^(localhost|127\.)/.test(location.hostname) && (
        <p>
          <small>
            This page is served from your own computer, so the link works only here. To share it, put the built folder
            on a web site.
          </small>
        </p>
      )}
      {canEmbed && (
        <Copyable
          label="Embed code"
          text={`<iframe src="${page}?embed${fragment}" width="1000" height="620" title="PDP-15" allow="clipboard-read; clipboard-write"></iframe>`}
        />
      )}
    </>
  );
}

interface Choice {
  program: string;
  /** The id of a lesson, or of an exercise. */
  lesson: string;
}

/** What the user is most likely to mean. */
function firstChoice(): Choice {
  const { panel } = useView.getState();
  const { id, text } = currentSource();
  const draft = panel === 'workbench' && writingOf(text) ? draftId(id) : undefined;
  const lesson = panel === 'lessons' ? useProgress.getState().current?.id : draft;
  const entry = CATALOGUE.find(({ title }) => title === useReaderTape.getState().label);
  return {
    lesson: lesson ?? '',
    program: lesson ? '' : panel === 'workbench' ? 'source' : entry ? `library ${entry.id}` : 'memory',
  };
}

async function gather(choice: Choice): Promise<Shared> {
  const exercise = exerciseText(choice.lesson);
  if (exercise !== undefined) {
    const isOurs = BUILT_IN_EXERCISES.includes(choice.lesson);
    const lesson = isOurs ? { id: choice.lesson } : { text: await request('studentsCopy', exercise) };
    return { config: {}, switches: {}, lesson };
  }
  const { config, switches } = useMachine.getState();
  const [from, id] = choice.program.split(' ');
  const shared: Shared = { config, switches };
  if (from === 'library') shared.program = { from, id };
  if (from === 'source') shared.program = { from, name: currentSource().name, text: currentSource().text };
  if (from === 'memory') shared.program = { from, image: await request('memoryImage', null) };
  if (choice.lesson)
    shared.lesson = choice.lesson in LESSON_FILES ? { id: choice.lesson } : { text: lessonText(choice.lesson) ?? '' };
  return shared;
}

export default function ShareDialog() {
  const [choice, setChoice] = useState(firstChoice);
  const [made, setMade] = useState<{ choice: Choice; fragment: string }>();
  const exercises = useAllExercises();
  const lessons = allLessons();
  const exercise = exerciseText(choice.lesson);
  useEffect(() => {
    let wanted = true;
    gather(choice).then(
      (shared) => wanted && setMade({ choice, fragment: toFragment(shared) }),
      complain('No link can be made'),
    );
    return () => void (wanted = false);
  }, [choice]);
  return (
    <Dialog title="Share" onClose={() => openDialog(undefined)}>
      <div className="stack share">
        <p>
          {exercise
            ? 'The link gives students the task and its open tests, but not the solution or the secret tests.'
            : 'The link itself holds the switches, and the program, lesson or exercise that you choose.'}{' '}
          Nothing goes to a server.
        </p>
        <label>
          Program
          <select
            disabled={exercise !== undefined}
            value={exercise ? '' : choice.program}
            onChange={({ target }) => setChoice({ ...choice, program: target.value })}
          >
            <option value="">None</option>
            <option value="memory">Memory as it stands</option>
            {/* A draft would give its solution away. */}
            {!writingOf(currentSource().text) && <option value="source">The source {currentSource().name}</option>}
            {CATALOGUE.map(({ id, title }) => (
              <option key={id} value={`library ${id}`}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <label>
          Lesson
          <select value={choice.lesson} onChange={({ target }) => setChoice({ ...choice, lesson: target.value })}>
            <option value="">None</option>
            {Object.entries({ Lessons: lessons, Exercises: exercises }).map(([label, group]) => (
              <optgroup key={label} label={label}>
                {group.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        {made?.choice === choice && <Result fragment={made.fragment} canEmbed={!exercise} />}
        {exercise && (
          <button onClick={() => void saveForStudents(exercise).catch(complain('No file can be made'))}>
            Save the students&apos; copy as a file
          </button>
        )}
      </div>
    </Dialog>
  );
}
