/**
 * Reads the glossary from a `_glossary.json` in content/ and in each chapter's folder, so that no
 * shared file lists it. Several chapters may define one term, each for its own kernel.
 */

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { readChapters } from './chapters.ts';
import type { KernelVersion } from './kernels.ts';

const PROC_FILES = ['meminfo', 'zoneinfo', 'vmstat'] as const;

const Text = v.pipe(v.string(), v.nonEmpty());
const Definition = v.strictObject({
  text: Text,
  /** Other spellings that `<Term>` accepts. */
  also: v.optional(v.array(Text), []),
  /** Makes the entry a field of this file in /proc. */
  proc: v.optional(v.picklist(PROC_FILES)),
  /** The lesson that explains it, as in 'field/symptoms', or a term whose lesson does. */
  see: v.optional(Text),
});
const GlossaryFile = v.pipe(
  v.string(),
  v.parseJson(),
  v.record(
    v.string(),
    v.pipe(
      v.unknown(),
      v.transform((entry) => (typeof entry === 'string' ? { text: entry } : entry)),
      Definition,
    ),
  ),
);

export interface Entry extends Omit<v.InferOutput<typeof Definition>, 'text'> {
  /** Its anchor on the glossary page. */
  id: string;
  name: string;
  meanings: { text: string; kernel?: KernelVersion }[];
}

const slug = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '');

/** Every entry. A translation keeps its files under content/<locale>/, with the same keys. */
export function readGlossary(locale: string = 'en', content: string = 'content'): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { folder, kernel } of [{ folder: '', kernel: undefined }, ...readChapters(content)]) {
    const english = readFile(join(content, folder, '_glossary.json'));
    const translated = readFile(join(content, locale.toLowerCase(), folder, '_glossary.json'));
    for (const [name, { text, also, proc, see }] of Object.entries(english)) {
      const id = proc ? `${proc}-${slug(name)}` : slug(name);
      const entry = entries.get(id) ?? { id, name, proc, see, also: [], meanings: [] };
      entry.also.push(...also, ...(translated[name]?.also ?? []));
      entry.meanings.push({ text: translated[name]?.text ?? text, kernel });
      entries.set(id, entry);
    }
  }
  return [...entries.values()];
}

function readFile(file: string): v.InferOutput<typeof GlossaryFile> {
  if (!existsSync(file)) return {};
  const parsed = v.safeParse(GlossaryFile, readFileSync(file, 'utf8'));
  if (!parsed.success) throw new Error(`${file}:\n${v.summarize(parsed.issues)}`);
  return parsed.output;
}

/**
 * The entry for some words of a lesson, in any case and in the plural too. Words set as code are
 * first taken for a field of /proc: `Dirty` is the field, and Dirty the term.
 */
export function findEntry(entries: Entry[], words: string): Entry | undefined {
  const isCode = /`|<code/.test(words);
  const plain = words.replace(/<[^>]*>|`/g, '').trim();
  const names = ({ name, also }: Entry): string[] => [name, ...also];
  const field = entries.find((entry) => entry.proc && names(entry).includes(plain));
  if (field && isCode) return field;

  const id = slug(plain);
  for (const form of [id, id.replace(/s$/, ''), id.replace(/es$/, ''), id.replace(/ies$/, 'y')]) {
    const term = entries.find((entry) => !entry.proc && names(entry).map(slug).includes(form));
    if (term) return term;
  }
  return field;
}

interface Place {
  lesson: string;
  anchor?: string;
}

/**
 * For each entry's id, the lesson that first explains it: the first with a `<Term def>`, or else
 * the one that its `see` leads to, or else the first that links it.
 */
export function firstLessons(entries: Entry[], content: string = 'content'): Map<string, Place> {
  const chapters = readChapters(content);
  const ids = chapters.flatMap(({ folder, lessons }) => lessons.map((name) => `${folder}/${name}`));
  const mentions = chapters.flatMap(({ file, folder, lessons }) =>
    lessons.flatMap((name) => {
      const source = join(dirname(file), `${name}.mdx`);
      const text = existsSync(source) ? readFileSync(source, 'utf8') : '';
      return [...text.matchAll(/<Term\b([^>]*)>(.*?)<\/Term>/gs)].map(([, props, words]) => ({
        lesson: `${folder}/${name}`,
        id: findEntry(entries, /\bof="([^"]*)"/.exec(props)?.[1] ?? words)?.id,
        defines: /\bdef\b/.test(props.replace(/"[^"]*"/g, '')),
      }));
    }),
  );

  function lessonOf(entry: Entry, via: Entry[] = []): Place | undefined {
    const { id, see, name } = entry;
    const definition = mentions.find((mention) => mention.id === id && mention.defines);
    if (definition) return { lesson: definition.lesson, anchor: `term-${id}` };
    if (see && ids.includes(see)) return { lesson: see };
    const related = see === undefined ? undefined : findEntry(entries, see);
    if (see && !related) throw new Error(`Glossary: "${name}" refers to unknown term "${see}"`);
    const referred = related && !via.includes(related) && lessonOf(related, [...via, entry]);
    const use = mentions.find((mention) => mention.id === id);
    return referred || (use && { lesson: use.lesson });
  }

  return new Map(
    entries.flatMap((entry) => {
      const place = lessonOf(entry);
      return place ? [[entry.id, place] as const] : [];
    }),
  );
}
