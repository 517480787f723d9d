/** The exercises and figures by chapter, with their titles in one language. For build time. */

import { getCollection } from 'astro:content';
import { chapterTitle, readChapters } from '../../src/course/chapters.ts';
import { listExercises } from '../../src/course/exercise-index.ts';
import { pageHref } from '../../src/course/href.ts';
import type { Kind } from '../../src/engine/exercises/question.ts';
import { catalog } from '../../src/strings/catalog.ts';
import { translator } from '../../src/strings/translate.ts';

export interface Listed {
  id: string;
  kind: Kind;
  title: string;
  goal: string;
  href: string;
}

export interface LessonOutline {
  title: string;
  href: string;
  exercises: Listed[];
}

export interface ChapterOutline {
  folder: string;
  title: string;
  lessons: LessonOutline[];
}

export async function exerciseOutline(lang: string): Promise<ChapterOutline[]> {
  const entries = await listExercises();
  const titles = new Map((await getCollection('docs')).map(({ id, data }) => [id, data.title]));

  function lessonOutline(id: string): LessonOutline {
    const exercises = entries
      .filter((entry) => entry.lesson === id)
      .map(({ id, kind }) => {
        const t = translator(catalog(lang, id));
        const href = pageHref(`exercises/${id}`, lang);
        return { id, kind, title: t(`${id}.title`), goal: t(`${id}.goal`), href };
      });
    const title = titles.get(`${lang.toLowerCase()}/${id}`) ?? titles.get(id) ?? id;
    return { title, href: pageHref(id, lang), exercises };
  }

  return readChapters()
    .map((chapter) => ({
      folder: chapter.folder,
      title: `${chapter.number}. ${chapterTitle(chapter, lang)}`,
      lessons: chapter.lessons
        .map((slug) => lessonOutline(`${chapter.folder}/${slug}`))
        .filter((lesson) => lesson.exercises.length > 0),
    }))
    .filter((chapter) => chapter.lessons.length > 0);
}

export interface ChapterFigures {
  title: string;
  figures: { title: string; href: string }[];
}

/** The widgets that each chapter's lessons import, and their cases. */
export async function figureOutline(lang: string): Promise<ChapterFigures[]> {
  const bodies = new Map((await getCollection('docs')).map(({ id, body }) => [id, body]));
  return readChapters().map((chapter) => {
    const text = chapter.lessons.map((slug) => bodies.get(`${chapter.folder}/${slug}`)).join('');
    const found = text.matchAll(/(?:\/widgets\/|<Case id=")([\w-]+)/g);
    return {
      title: `${chapter.number}. ${chapterTitle(chapter, lang)}`,
      figures: [...new Set(Array.from(found, ([, id]) => id))].map((id) => ({
        title: translator(catalog(lang, id))(`${id}.title`).replaceAll('`', ''),
        href: pageHref(`embed/${id}`, lang),
      })),
    };
  });
}
