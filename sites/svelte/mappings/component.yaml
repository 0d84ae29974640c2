title: Defining and using a component
title_ja: コンポーネントの定義と利用
category: architecture
order: 470
name: .svelte file
keywords: [import component, コンポーネント, single-file component, create a component, hello world]
code: |
  <!-- Header.svelte -->
  <script>
    import Avatar from './Avatar.svelte';
  </script>

  <header>
    <Avatar size={32} />
  </header>
language: svelte
docs:
  - {label: "Svelte: .svelte files", url: "https://svelte.dev/docs/svelte/svelte-files"}
patterns: [script-module]
from:
  react:
    name: Function component
    keywords: [component, class component]
    code: |
      import Avatar from './Avatar';

      export default function Header() {
        return (
          <header>
            <Avatar size={32} />
          </header>
        );
      }
    language: jsx
    note: >-
      The file is the component and its default export, so there is one per file. Think of the script as a constructor rather than a render function: it runs once, and the markup updates by itself.
    note_ja: >-
      ファイルそのものがコンポーネントであり、デフォルトエクスポートです。1 ファイルに 1 つだけ定義します。スクリプトはレンダー関数ではなくコンストラクターのようなもので、一度だけ実行され、後はマークアップが自動で更新されます。
    docs:
      - {label: "React: Your first component", url: "https://react.dev/learn/your-first-component"}
  vue:
    name: Single-file component
    keywords: [component, SFC, script setup, defineComponent]
    code: |
      <script setup>
      import Avatar from './Avatar.vue'
      </script>

      <template>
        <header>
          <Avatar :size="32" />
        </header>
      </template>
    language: vue
    note: >-
      `<script>` is `<script setup>`, and Vue's plain `<script>` is `<script module>`. There is no global registration or Nuxt-style auto-import, and a kebab-case tag is always an HTML element.
    note_ja: >-
      `<script>` が `<script setup>` に、Vue の通常の `<script>` が `<script module>` に当たります。グローバル登録や Nuxt のような自動インポートはなく、ケバブケースのタグは常に HTML 要素として扱われます。
    docs:
      - {label: "Vue: Single-file components", url: "https://vuejs.org/guide/scaling-up/sfc"}
  angular:
    name: "@Component"
    keywords: [component, NgModule, standalone, selector]
    code: |
      import { Avatar } from './avatar';

      @Component({
        selector: 'app-header',
        imports: [Avatar],
        template: `<header><app-avatar [size]="32" /></header>`,
      })
      export class Header {}
    language: ts
    note: >-
      The import is the whole registration: its name is the tag and must start with a capital. With no class there is no `extends`; share behaviour through functions and snippets.
    note_ja: >-
      インポートするだけで登録は完了します。インポート名がタグ名になるので、大文字で始めてください。クラスがないため継承もできず、振る舞いは関数やスニペットで共有します。
    docs:
      - {label: "Angular: Components", url: "https://angular.dev/guide/components"}
