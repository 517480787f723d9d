import mdx from '@astrojs/mdx';
import starlight from '@astrojs/starlight';
import svelte from '@astrojs/svelte';
import { defineConfig } from 'astro/config';
import { leanScript } from './src/bundling/integration.ts';
import { readChapters } from './src/course/chapters.ts';
import { sidebarGroup } from './src/course/sidebar.ts';
import { offline } from './src/offline/integration.ts';
import { readLocales } from './src/strings/locales.ts';

export default defineConfig({
  // `book`, `/book` and `/book/` all mean the same.
  base: `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/'),
  publicDir: './src/public',
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  // Fenced code takes the listings' colours and needs no script, unlike Expressive Code.
  markdown: { shikiConfig: { theme: 'css-variables' } },
  integrations: [
    starlight({
      title: 'Reclaim',
      locales: readLocales(),
      sidebar: readChapters().map(sidebarGroup),
      // Without this, asides and heading anchors are silently left out of content/.
      markdown: { processedDirs: ['./content/'] },
      // Widgets need the width.
      tableOfContents: false,
      expressiveCode: false,
      disable404Route: true,
      customCss: ['fonts', 'tokens', 'frame', 'prose', 'listing', 'print'].map(
        (name) => `./src/styles/${name}.css`,
      ),
      components: {
        Footer: './src/layout/Footer.astro',
        Head: './src/layout/Head.astro',
        Header: './src/layout/Header.astro',
        PageTitle: './src/layout/PageTitle.astro',
        Search: './src/layout/Search.astro',
        Sidebar: './src/layout/Sidebar.astro',
        ThemeProvider: './src/layout/ThemeProvider.astro',
        ThemeSelect: './src/layout/ThemeSelect.astro',
      },
    }),
    mdx(),
    svelte({ compilerOptions: { discloseVersion: false } }),
    leanScript(),
    offline(),
  ],
});
