title: Importing shared code
title_ja: 共通コードのインポート
category: ecosystem
order: 1110
name: "#lib"
keywords: [alias, $lib, subpath imports, エイリアス, relative paths, absolute imports]
code: |
  <!-- package.json:
       "imports": { "#lib/*": "./src/lib/*" } -->
  <script>
    import Button from '#lib/ui/Button.svelte';
    import { money } from '#lib/format.js';
  </script>

  <Button>Pay {money(12)}</Button>
language: svelte
docs:
  - {label: "SvelteKit: #lib", url: "https://svelte.dev/docs/kit/$lib"}
patterns: [kit3-lib-import, kit3-alias]
from:
  react:
    name: "@/ path alias"
    keywords: [tsconfig paths, server-only]
    code: |
      // tsconfig.json: "paths": { "@/*": ["./src/*"] }
      import Button from '@/ui/Button';
      import { money } from '@/lib/format';

      const Pay = () => <Button>Pay {money(12)}</Button>;
    language: jsx
    note: >-
      `#lib` is a standard Node subpath import, so write the file extension. Modules under `#lib/server` cannot be imported by browser code, with no `import 'server-only'` to remember.
    note_ja: >-
      `#lib` は Node 標準のサブパスインポートなので、拡張子まで書きます。`#lib/server` 以下のモジュールは、`import 'server-only'` を書かなくてもブラウザー側のコードからインポートできません。
    docs:
      - {label: "Next.js: Path aliases", url: "https://nextjs.org/docs/app/getting-started/installation#set-up-absolute-imports-and-module-path-aliases"}
  vue:
    name: Auto-imports
    keywords: [auto import, "~ alias", "#imports"]
    code: |
      <!-- From app/components/ui/ and app/utils/ -->
      <template>
        <UiButton>Pay {{ money(12) }}</UiButton>
      </template>
    language: vue
    note: >-
      Only runes come without an import; everything else is named explicitly, and folders do not prefix component names. `$lib` in older examples is the SvelteKit 2 spelling of `#lib`.
    note_ja: >-
      インポートなしで使えるのは Rune だけで、他はすべて明示します。フォルダー名がコンポーネント名の接頭辞になることもありません。古い例にある `$lib` は、`#lib` の SvelteKit 2 での書き方です。
    docs:
      - {label: "Nuxt: Auto-imports", url: "https://nuxt.com/docs/4.x/guide/concepts/auto-imports"}
  angular:
    name: TypeScript path mapping
    keywords: [tsconfig paths, SharedModule]
    code: |
      // tsconfig.json: "paths": { "@app/*": ["./src/app/*"] }
      import { Button } from '@app/ui/button';
      import { MoneyPipe } from '@app/money-pipe';

      @Component({
        imports: [Button, MoneyPipe],
        template: `<app-button>Pay {{ 12 | money }}</app-button>`,
      })
      export class Pay {}
    language: ts
    note: >-
      Aliases live in the `imports` field of `package.json`, where Vite and TypeScript both find them. They must start with `#`, and a component is a default import with its `.svelte` extension.
    note_ja: >-
      エイリアスは `package.json` の `imports` に書き、Vite と TypeScript の両方がそこを参照します。名前は `#` で始める必要があり、コンポーネントは `.svelte` の拡張子付きでデフォルトインポートします。
    docs:
      - {label: "TypeScript: paths", url: "https://www.typescriptlang.org/tsconfig/#paths"}
