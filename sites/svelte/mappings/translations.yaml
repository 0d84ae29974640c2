title: Translating text
title_ja: テキストの翻訳
category: ecosystem
order: 1140
name: Paraglide
keywords: [i18n, internationalisation, 国際化, 多言語, localisation, locale, languages, 翻訳]
code: |
  <!-- messages/en.json: { "hello": "Hello, {name}" } -->
  <script>
    import { m } from '#lib/paraglide/messages.js';
    let { name } = $props();
  </script>

  <h1>{m.hello({ name })}</h1>
language: svelte
docs:
  - {label: "Svelte CLI: Paraglide", url: "https://svelte.dev/docs/cli/paraglide"}
patterns: [kit-reroute]
from:
  react:
    name: useTranslation
    keywords: [react-i18next, next-intl, useTranslations, react-intl]
    code: |
      // en.json: { "hello": "Hello, {{name}}" }
      function Greeting({ name }) {
        const { t } = useTranslation();
        return <h1>{t('hello', { name })}</h1>;
      }
    language: jsx
    note: >-
      `npx sv add paraglide` compiles each message into a typed function, so a wrong key is a type error and unused messages are not bundled. Keys built at run time defeat that; map them explicitly.
    note_ja: >-
      `npx sv add paraglide` を使うと各メッセージが型付きの関数にコンパイルされ、キーの誤りは型エラーになり、未使用のメッセージはバンドルされません。実行時にキーを組み立てるとこの利点が失われるため、対応表を明示します。
    docs:
      - {label: "react-i18next: useTranslation", url: "https://react.i18next.com/latest/usetranslation-hook"}
  vue:
    name: useI18n
    keywords: [vue-i18n, $t, "@nuxtjs/i18n"]
    code: |
      <!-- en.json: { "hello": "Hello, {name}" } -->
      <script setup>
      defineProps(['name'])
      const { t } = useI18n()
      </script>

      <template><h1>{{ t('hello', { name }) }}</h1></template>
    language: vue
    note: >-
      Simple placeholders carry over, but `|` plurals must be rewritten as variants. The locale is not a reactive ref: by default Paraglide's `setLocale` reloads the page.
    note_ja: >-
      単純なプレースホルダーはそのまま使えますが、`|` 区切りの複数形はバリアントに書き直します。ロケールはリアクティブな ref ではなく、Paraglide の `setLocale` は既定でページを再読み込みします。
    docs:
      - {label: "Vue I18n: Composition API", url: "https://vue-i18n.intlify.dev/guide/advanced/composition"}
  angular:
    name: i18n attribute
    keywords: [$localize, "@angular/localize", ngx-translate, Transloco]
    code: |
      <!-- Extracted to messages.xlf by ng extract-i18n -->
      <h1 i18n="@@hello">Hello, {{ name() }}</h1>
    language: html
    note: >-
      Svelte has no i18n of its own; Paraglide is the CLI's add-on. It also works at compile time, but one build serves every language, and you write messages in JSON instead of extracting them.
    note_ja: >-
      Svelte 自体に i18n の機能はなく、CLI のアドオンとして Paraglide が用意されています。同じくコンパイル時に処理されますが、1 つのビルドで全言語に対応し、メッセージは抽出せず JSON に直接書きます。
    docs:
      - {label: "Angular: Internationalisation", url: "https://angular.dev/guide/i18n"}
