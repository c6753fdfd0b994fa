import { beginExercise } from '../actions/exercises/practise';
import { CourseEntry } from '../common/CourseEntry';
import { BUILT_IN_EXERCISES, exerciseNamed, useAllExercises } from '../state/exercise-texts';
import { sourceOfDraft } from '../state/lesson-texts';
import { useStanding } from '../state/progress';
import { useStoredSources } from '../state/shelves';

function Entry({ id, name, about }: { id: string; name: string; about: string }) {
  const standing = useStanding(id, 0);
  const isBegun = useStoredSources(({ texts }) => texts.some(({ exercise }) => exercise === id));
  return (
    <CourseEntry
      {...{ id, name, about }}
      isOwn={!BUILT_IN_EXERCISES.includes(id)}
      standings={[standing]}
      mark={isBegun ? 'begun' : undefined}
      onBegin={() => beginExercise(id)}
    />
  );
}

export default function ExerciseList() {
  const exercises = useAllExercises().filter(({ id }) => !sourceOfDraft(id));
  return (
    <section className="stack" aria-label="All exercises">
      <p>Write a program in the workbench, and have it tested.</p>
      <ol className="plain lesson-list">
        {exercises.map(({ id, name, exercise }) => (
          <Entry key={id} id={id} name={name} about={exercise.about} />
        ))}
      </ol>
    </section>
  );
}

export function NextExercise({ after }: { after: string }) {
  const next = BUILT_IN_EXERCISES.find((_, n) => BUILT_IN_EXERCISES[n - 1] === after);
  if (!next) return null;
  return <button onClick={() => beginExercise(next)}>Next: {exerciseNamed(next)?.title}</button>;
}
