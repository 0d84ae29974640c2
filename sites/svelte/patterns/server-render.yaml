id: server-render
title: Render on the server with render()
title_ja: サーバーでの描画には render() を使う
old_form: a component's static render method
old_form_ja: コンポーネントの静的メソッド render
summary: A component compiled for the server has no `render` method. Pass it to `render` from `svelte/server`.
summary_ja: サーバー向けにコンパイルしたコンポーネントに `render` メソッドはありません。`svelte/server` の `render` にコンポーネントを渡します。
notes: 'The props go under `props`, and `html` is now called `body`. The result has no `css`; compile with `css: ''injected''` to get the styles in `head`. The HTML holds comments that hydration needs.'
notes_ja: 'props は `props` の下に渡し、`html` は `body` という名前になりました。結果に `css` は含まれません。`css: ''injected''` でコンパイルすると、スタイルが `head` に入ります。HTML にはハイドレーションに必要なコメントが含まれます。'
keywords: [SSR, render to string]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: architecture
frameworks: [svelte4]
urgency: removed
search_signatures: [".render("]
before: |
  import Receipt from './Receipt.svelte';

  export const receipt = (order) => Receipt.render({ order }).html;
replacement: |
  import { render } from 'svelte/server';
  import Receipt from './Receipt.svelte';

  export const receipt = (order) => render(Receipt, { props: { order } }).body;
replacement_language: js
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - code: '$COMPONENT.render($$$)'
    inside: 'import $COMPONENT from ''$PATH''; $$$'
    where: {PATH: '\.svelte$'}
    file_has: '\.svelte["'']'
  # A component that is imported at run time: the name that gets it, or its module's `default`.
  - code: '$COMPONENT.render($$$)'
    inside: 'const $COMPONENT = $VALUE; $$$'
    where: {VALUE: '\bimport\s*\(\s*["''`][^"''`]*\.svelte["''`]'}
    file_has: '\.svelte["''`]'
  - code: '$COMPONENT.render($$$)'
    inside: 'const { default: $COMPONENT } = await import($PATH); $$$'
    where: {PATH: '\.svelte["''`]$'}
    file_has: '\.svelte["''`]'
  - code: '$MODULE.default.render($$$)'
    file_has: '\bimport\s*\(\s*["''`][^"''`]*\.svelte["''`]'
examples:
  match:
    - file: mail.js
      count: 3
      code: |
        async function text(name) {
          const template = await import(
            `./emails/${name}.svelte`
          ).then((module) => module.default)
          return template.render({ name })
        }
        async function html() {
          const { default: Mail } = await import('./Mail.svelte');
          const footer = await import('./Footer.svelte');
          return Mail.render().html + footer.default.render().html;
        }
    - file: mail.js
      count: 1
      code: |
        import Mail from './Mail.svelte';
        Mail.render();
  no_match:
    - file: mail.js
      code: |
        const Mail = await import('./Mail.svelte');
        const chart = await import('./chart.js');
        chart.render();
    - file: mail.js
      code: |
        import Mail from './Mail.svelte';
        import Chart from './chart.js';
        Chart.render();
