import { readLocales } from '../strings/locales.ts';

/** The static paths of a page under src/pages/[...locale]/: one for each language. */
export function localePaths(): { params: { locale?: string }; props: { lang: string } }[] {
  return Object.entries(readLocales()).map(([locale, { lang }]) => ({
    params: { locale: locale === 'root' ? undefined : locale },
    props: { lang },
  }));
}

/** The same, for a page that also has an id in its name: `[id]`, unless `param` says otherwise. */
export function localePathsOf(ids: readonly string[], param: string = 'id') {
  return localePaths().flatMap(({ params, props }) =>
    ids.map((id) => ({ params: { ...params, [param]: id }, props: { ...props, id } })),
  );
}
