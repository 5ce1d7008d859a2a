import "./learn.css";
import { useEffect, useMemo } from "preact/hooks";
import { useApp } from "../state/app";
import { CONTENTS, Course, CourseProvider, PAPER, useCourse } from "./course";
import { ExerciseSheet } from "./print/ExerciseSheet";
import { Handout } from "./print/Handout";
import { Contents } from "./views/Contents";
import { ExerciseView } from "./views/ExerciseView";
import { LessonView } from "./views/LessonView";
import { Navigation } from "./views/Navigation";
import { PaperMap } from "./views/PaperMap";

export function Learn() {
  const app = useApp();
  const course = useMemo(() => new Course(app), []);
  useEffect(() => {
    const lifetime = new AbortController();
    course.connect(lifetime.signal);
    return () => lifetime.abort();
  }, []);
  return (
    <CourseProvider value={course}>
      <CurrentPage />
    </CourseProvider>
  );
}

function CurrentPage() {
  const { settings, isLesson } = useCourse();
  const { lesson, mode } = settings;
  if (lesson.value === PAPER || lesson.value === CONTENTS) {
    return (
      <div class="learn" aria-busy={false}>
        <Navigation />
        {lesson.value === PAPER ? <PaperMap /> : <Contents />}
      </div>
    );
  }
  if (mode.value === "handout") return isLesson.value ? <Handout /> : <ExerciseSheet />;
  return isLesson.value ? <LessonView /> : <ExerciseView />;
}
