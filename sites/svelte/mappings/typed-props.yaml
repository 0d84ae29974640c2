title: Typing props
title_ja: props の型付け
category: architecture
order: 490
name: typed $props
keywords: [TypeScript, svelte-check, 型, 型定義]
code: |
  <script lang="ts">
    interface Props {
      value: number;
      max?: number;
    }
    let { value, max = 5 }: Props = $props();
  </script>

  <meter {value} {max}></meter>
language: svelte
docs:
  - {label: "Svelte: TypeScript", url: "https://svelte.dev/docs/svelte/typescript"}
patterns: [props, component-type]
from:
  react:
    name: Props interface
    keywords: [PropTypes, React.FC]
    code: |
      interface Props {
        value: number;
        max?: number;
      }

      function Rating({ value, max = 5 }: Props) {
        return <meter value={value} max={max} />;
      }
    language: tsx
    note: >-
      The interface carries over. `tsc` does not read `.svelte` files, so run `svelte-check` in CI, or wrong props will go unnoticed by the build.
    note_ja: >-
      インターフェースはそのまま使えます。`tsc` は `.svelte` ファイルを読まないため、CI で `svelte-check` を実行しないと、props の誤りがビルドをすり抜けます。
    docs:
      - {label: "React: TypeScript", url: "https://react.dev/learn/typescript"}
  vue:
    name: Type-based defineProps
    keywords: [PropType, prop validation, vue-tsc]
    code: |
      <script setup lang="ts">
      const { value, max = 5 } = defineProps<{
        value: number
        max?: number
      }>()
      </script>

      <template><meter :value :max /></template>
    language: vue
    note: >-
      Annotate the variable instead of passing a type argument. Svelte generates nothing from the type: any type works, but there are no run-time warnings and an absent boolean is `undefined`, not `false`.
    note_ja: >-
      型引数ではなく、変数に型注釈を付けます。型からは何も生成されないため、どんな型でも使えますが、実行時の警告はなく、省略された真偽値は `false` ではなく `undefined` になります。
    docs:
      - {label: "Vue: TypeScript", url: "https://vuejs.org/guide/typescript/composition-api"}
  angular:
    name: Typed inputs
    keywords: [strictTemplates, numberAttribute, booleanAttribute]
    code: |
      @Component({
        template: `
          <meter [value]="value()" [max]="max()"></meter>`,
      })
      export class Rating {
        value = input.required<number>();
        max = input(5);
      }
    language: ts
    note: >-
      A prop is required when its type has no `?`. Angular's compiler fails the build on a missing input; Svelte's only strips types, and leaves the checking to `svelte-check`.
    note_ja: >-
      型に `?` がなければ必須の props です。Angular は入力が足りないとビルドに失敗しますが、Svelte のコンパイラーは型を取り除くだけで、検査は `svelte-check` が担当します。
    docs:
      - {label: "Angular: Required inputs", url: "https://angular.dev/guide/components/inputs#required-inputs"}
