title: Generic components
title_ja: ジェネリックなコンポーネント
category: architecture
order: 600
name: generics attribute
keywords: [type parameter, ジェネリクス, generics, any item type]
code: |
  <script lang="ts" generics="T extends { name: string }">
    let { item, onpick }: {
      item: T;
      onpick: (item: T) => void;
    } = $props();
  </script>

  <button onclick={() => onpick(item)}>{item.name}</button>
language: svelte
docs:
  - {label: "Svelte: Generic $props", url: "https://svelte.dev/docs/svelte/typescript#Generic-$props"}
patterns: [snippet-generics]
from:
  react:
    name: Generic function component
    keywords: [generics]
    code: |
      function Choice<T extends { name: string }>(props: {
        item: T;
        onPick: (item: T) => void;
      }) {
        const { item, onPick } = props;
        return (
          <button onClick={() => onPick(item)}>
            {item.name}
          </button>
        );
      }
    language: tsx
    note: >-
      With no function signature, the type parameters go in an attribute. Callers cannot write `<Choice<User>>`; `T` is always inferred from the props they pass.
    note_ja: >-
      関数シグネチャがないため、型パラメーターは属性に書きます。呼び出し側で `<Choice<User>>` とは書けず、`T` は常に渡した props から推論されます。
    docs:
      - {label: "React: TypeScript", url: "https://react.dev/learn/typescript"}
  vue:
    name: generic attribute
    keywords: [generics]
    code: |
      <script setup lang="ts"
        generic="T extends { name: string }">
      defineProps<{ item: T }>()
      defineEmits<{ pick: [item: T] }>()
      </script>

      <template>
        <button @click="$emit('pick', item)">
          {{ item.name }}
        </button>
      </template>
    language: vue
    note: >-
      One letter apart: Svelte's attribute is `generics`, plural. Since events and slots are props, a single type ties `T` to all three.
    note_ja: >-
      違いは 1 文字だけで、Svelte の属性は複数形の `generics` です。イベントもスロットも props なので、1 つの型で 3 つすべてに `T` を結び付けられます。
    docs:
      - {label: "Vue: Generics", url: "https://vuejs.org/api/sfc-script-setup#generics"}
  angular:
    name: Generic component class
    keywords: [generics]
    code: |
      @Component({
        template: `<button (click)="pick.emit(item())">
          {{ item().name }}
        </button>`,
      })
      export class Choice<T extends { name: string }> {
        item = input.required<T>();
        pick = output<T>();
      }
    language: ts
    note: >-
      Move what was between the class's angle brackets into `generics`. `T` also flows into `Snippet<[T]>` props, so a caller's row markup is typed without a context guard.
    note_ja: >-
      クラスの山括弧の中身を `generics` に移します。`T` は `Snippet<[T]>` 型の props にも伝わるため、呼び出し側のマークアップにもコンテキストガードなしで型が付きます。
    docs:
      - {label: "Angular: Template type checking", url: "https://angular.dev/tools/cli/template-typecheck"}
