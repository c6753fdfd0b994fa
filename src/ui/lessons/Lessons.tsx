import type { ComponentType, ReactNode } from 'react';
import { LESSON_FILES } from '../../library/lesson-files';
import { beginLesson } from '../actions/lessons/steps';
import { CourseEntry } from '../common/CourseEntry';
import { lessonNamed } from '../state/lesson-texts';
import { complain } from '../state/notices';
import { useProgress } from '../state/progress';
import { useLessons } from '../state/shelves';
import { Demonstrations } from './Demonstrations';
import './lessons.css';
import { nextLesson, standingsOf } from './standings';
import { StepView } from './StepView';

function LessonList() {
  const marks = useProgress();
  const next = Object.keys(marks.passed).length > 0 ? nextLesson(marks)?.id : undefined;
  const own = new Map(useLessons((state) => state.texts).map(({ id, name }) => [id, name]));
  return (
    <div className="stack roomy">
      <section className="stack" aria-label="All lessons">
        <h2 className="visually-hidden">Lessons</h2>
        <ol className="plain lesson-list">
          {[...own.keys(), ...Object.keys(LESSON_FILES)].map((id) => {
            const lesson = lessonNamed(id);
            if (!lesson) return null;
            return (
              <CourseEntry
                key={id}
                id={id}
                name={own.get(id) ?? lesson.title}
                about={lesson.about}
                isOwn={own.has(id)}
                standings={standingsOf(marks, id, lesson)}
                mark={id === next ? 'next' : undefined}
                onBegin={() => void beginLesson(id).catch(complain('The lesson cannot begin'))}
              />
            );
          })}
        </ol>
      </section>
      <Demonstrations />
    </div>
  );
}

/** `Course` puts the list of lessons beside its other lists. */
export default function Lessons({ Course }: { Course: ComponentType<{ children: ReactNode }> }) {
  const current = useProgress((state) => state.current);
  const lesson = current && lessonNamed(current.id);
  const inStep = current && lesson && current.step < lesson.steps.length;
  return (
    <aside className={`side-panel lessons ${inStep ? 'in-step' : ''}`} aria-label="Lesson panel">
      {inStep ? (
        <StepView key={`${current.id} ${current.step}`} id={current.id} lesson={lesson} index={current.step} />
      ) : (
        <Course>
          <LessonList />
        </Course>
      )}
    </aside>
  );
}
