title: Unique ids for labels
title_ja: ラベル用の一意な ID
category: architecture
order: 610
name: $props.id
keywords: [accessibility, aria-describedby, generate id, label for]
code: |
  <script>
    const id = $props.id();
  </script>

  <label for="{id}-email">Email</label>
  <input id="{id}-email" type="email" />
language: svelte
docs:
  - {label: "Svelte: $props", url: "https://svelte.dev/docs/svelte/$props"}
patterns: [props-id]
from:
  react:
    name: useId
    keywords: [unique id]
    code: |
      function Email() {
        const id = useId();
        return (
          <>
            <label htmlFor={`${id}-email`}>Email</label>
            <input id={`${id}-email`} type="email" />
          </>
        );
      }
    language: jsx
    note: >-
      It matches between server and browser, as `useId` does. A component may call it only once, so add a suffix for each element.
    note_ja: >-
      `useId` と同じく、サーバーとブラウザーで同じ値になります。1 つのコンポーネントで一度しか呼べないため、要素ごとに接尾辞を付けます。
    docs:
      - {label: "React: useId", url: "https://react.dev/reference/react/useId"}
  vue:
    name: useId
    keywords: [unique id]
    code: |
      <script setup>
      const id = useId()
      </script>

      <template>
        <label :for="`${id}-email`">Email</label>
        <input :id="`${id}-email`" type="email" />
      </template>
    language: vue
    note: >-
      Each `useId()` call gives a new id and works in composables. `$props.id()` gives one per instance and only at a component's top level, so pass it into your helpers.
    note_ja: >-
      `useId()` は呼ぶたびに新しい ID を返し、コンポーザブル内でも使えます。`$props.id()` はインスタンスにつき 1 つで、コンポーネントのトップレベル専用なので、ヘルパーには引数で渡します。
    docs:
      - {label: "Vue: useId", url: "https://vuejs.org/api/composition-api-helpers#useid"}
  angular:
    name: Module-level counter
    keywords: [unique id, nextId]
    code: |
      let nextId = 0;

      @Component({
        template: `
          <label for="{{ id }}-email">Email</label>
          <input id="{{ id }}-email" type="email" />`,
      })
      export class Email {
        id = `field-${nextId++}`;
      }
    language: ts
    note: >-
      Leave the counter behind. On a server it keeps growing across requests and disagrees with the browser's; `$props.id()` is carried through hydration.
    note_ja: >-
      カウンターは持ち込まないでください。サーバーではリクエストをまたいで増え続け、ブラウザー側の値と食い違います。`$props.id()` の値はハイドレーション後も引き継がれます。
    docs:
      - {label: "Angular: Accessibility", url: "https://angular.dev/best-practices/a11y"}
