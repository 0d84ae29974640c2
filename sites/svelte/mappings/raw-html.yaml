title: Rendering an HTML string
title_ja: HTML 文字列の描画
category: syntax
order: 250
name: "{@html}"
keywords: [innerHTML, sanitise, XSS, unescaped HTML, rich text, Markdown]
code: |
  <script>
    import DOMPurify from 'isomorphic-dompurify';
    let { html } = $props();
  </script>

  <article>{@html DOMPurify.sanitize(html)}</article>
language: svelte
docs:
  - {label: "Svelte: @html", url: "https://svelte.dev/docs/svelte/@html"}
patterns: [trusted-html]
from:
  react:
    name: dangerouslySetInnerHTML
    keywords: [__html]
    code: |
      function Post({ html }) {
        const __html = DOMPurify.sanitize(html);
        return <article dangerouslySetInnerHTML={{ __html }} />;
      }
    language: jsx
    note: >-
      The name is friendlier and the danger the same: nothing is sanitised for you. It is a tag rather than a prop, so it needs no wrapper and can sit beside other children.
    note_ja: >-
      名前は穏やかですが危険性は同じで、自動ではサニタイズされません。props ではなくタグなので、ラッパー要素は不要で、他の子要素と並べることもできます。
    docs:
      - {label: "React: Dangerously setting the inner HTML", url: "https://react.dev/reference/react-dom/components/common#dangerously-setting-the-inner-html"}
  vue:
    name: v-html
    keywords: [raw HTML]
    code: |
      <script setup>
      import DOMPurify from 'isomorphic-dompurify'
      defineProps(['html'])
      </script>

      <template>
        <article v-html="DOMPurify.sanitize(html)" />
      </template>
    language: vue
    note: >-
      As with `v-html`, the string is trusted and scoped styles do not reach it. Style it with `article :global(p)`; a plain `article p` is removed as unused.
    note_ja: >-
      `v-html` と同じく文字列はそのまま信頼され、スコープ付きスタイルも届きません。スタイルは `article :global(p)` で当てます。ただの `article p` は未使用として削除されます。
    docs:
      - {label: "Vue: Raw HTML", url: "https://vuejs.org/guide/essentials/template-syntax#raw-html"}
  angular:
    name: "[innerHTML]"
    keywords: [DomSanitizer, bypassSecurityTrustHtml]
    code: |
      @Component({
        template: `<article [innerHTML]="html()"></article>`,
      })
      export class Post {
        html = input.required<string>();
      }
    language: ts
    note: >-
      Angular sanitises this binding and Svelte does not. Treat every `{@html}` as `bypassSecurityTrustHtml`: a direct port of user content opens an XSS hole unless you add a sanitiser.
    note_ja: >-
      Angular はこのバインディングをサニタイズしますが、Svelte はしません。`{@html}` は常に `bypassSecurityTrustHtml` 相当です。ユーザーの入力をサニタイザーなしで移植すると XSS の穴になります。
    docs:
      - {label: "Angular: Security", url: "https://angular.dev/best-practices/security"}
