import "./learn.css";
import { useEffect, useMemo } from "preact/hooks";
import { useApp } from "../state/app";
import { Course, CourseProvider, PAPER, useCourse } from "./course";
import { ExerciseView } from "./exercises/ExerciseView";
import { LessonView } from "./LessonView";
import { Navigation } from "./Navigation";
import { PaperMap } from "./PaperMap";
import { ExerciseSheet } from "./print/ExerciseSheet";
import { Handout } from "./print/Handout";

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
  if (lesson.value === PAPER) {
    return (
      <div class="learn" aria-busy={false}>
        <Navigation />
        <PaperMap />
      </div>
    );
  }
  if (mode.value === "handout") return isLesson.value ? <Handout /> : <ExerciseSheet />;
  return isLesson.value ? <LessonView /> : <ExerciseView />;
}
