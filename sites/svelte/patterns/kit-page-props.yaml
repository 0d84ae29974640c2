id: kit-page-props
title: Type route components with PageProps and LayoutProps
title_ja: ルートのコンポーネントは PageProps と LayoutProps で型付けする
old_form: page props typed by hand
old_form_ja: 手書きで型を付けたページの props
summary: One generated type covers all the props of a page or layout, so you need not assemble `data`, `form` and `children` by hand.
summary_ja: ページやレイアウトの props は、生成される型ひとつで表せます。`data`、`form`、`children` を自分で組み立てる必要はありません。
notes: '`PageData` and `LayoutData` still exist, for use elsewhere.'
notes_ja: '`PageData` と `LayoutData` も残っており、ほかの場所で使えます。'
keywords: [LayoutData, PageData]
since: sveltekit@2.16.0
requires: [svelte@5.0.0]
date_added: 2026-12-20
category: tooling
frameworks: [svelte4]
urgency: optional
search_signatures: ["data: PageData", "data: LayoutData", ".PageData}", ".LayoutData}"]
before: |
  <script lang="ts">
    import type { ActionData, PageData } from './$types';

    let { data, form }: { data: PageData; form: ActionData } = $props();
  </script>

  <h1>{data.title}</h1>
  {#if form?.saved}<p>Saved</p>{/if}
replacement: |
  <script lang="ts">
    import type { PageProps } from './$types';

    let { data, form }: PageProps = $props();
  </script>

  <h1>{data.title}</h1>
  {#if form?.saved}<p>Saved</p>{/if}
replacement_language: svelte
docs:
  - {label: "Types", url: "https://svelte.dev/docs/kit/types"}
files: ["+{page,layout}*.svelte"]
detect:
  - regex: 'data\s*:\s*(import\([^()]*\)\.)?(Page|Layout)(Server)?Data\b'
    regions: [code, comment]
    not_after:
      - '[\w$.]'
      - '//.*'
  - regex: '@type\s*\{import\([^()]*\)\.(Page|Layout)(Server)?Data\}'
    regions: [comment]
adopted:
  - regex: '(Page|Layout)Props\b'
    regions: [code, comment]
examples:
  match:
    - file: src/routes/+page.svelte
      count: 1
      code: '<script lang="ts">let { data }: { data: PageData } = $props();</script>'
    - file: src/routes/+page.svelte
      count: 1
      code: |
        <script>
          /** @type {import('./$types').PageData} */
          export let data;
        </script>
  no_match:
    - file: src/routes/+page.svelte
      code: '<script lang="ts">let first: PageData[''posts''][0];</script>'
  adopted:
    - file: src/routes/+page.svelte
      code: '<script lang="ts">let { data }: PageProps = $props();</script>'
