/** What exercises fetch on demand: one exercise's strings, or all that a kernel's player needs. */

import type { APIRoute, GetStaticPaths } from 'astro';
import { kernelVoice } from '../../../../../components/exercises/review/voice.ts';
import { listExercises } from '../../../../course/exercise-index.ts';
import { pageHref } from '../../../../course/href.ts';
import { KERNEL_VERSIONS } from '../../../../course/kernels.ts';
import { localePaths } from '../../../../course/locale-paths.ts';
import { catalog } from '../../../../strings/catalog.ts';

export const getStaticPaths: GetStaticPaths = async () => {
  const exercises = await listExercises();
  return localePaths().flatMap(({ props: { lang } }) => {
    const file = (name: string, data: () => unknown) => ({
      params: { locale: lang.toLowerCase(), name },
      props: { data },
    });
    return [
      ...exercises.map(({ id, lesson }) =>
        file(id, () => ({ catalog: catalog(lang, id), lesson: lesson && pageHref(lesson, lang) })),
      ),
      ...KERNEL_VERSIONS.map((version) =>
        file(`linux-${version}`, () => kernelVoice(lang, version)),
      ),
    ];
  });
};

export const GET: APIRoute = async ({ props }) => Response.json(await props.data());
