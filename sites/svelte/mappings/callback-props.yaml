title: Telling the parent something happened
title_ja: 親への通知
category: architecture
order: 510
name: callback props
keywords: [component events, custom event, child to parent, notify parent, 子から親]
code: |
  <!-- <Row {id} ondelete={remove} /> -->
  <script>
    let { id, ondelete } = $props();
  </script>

  <button onclick={() => ondelete?.(id)}>Delete</button>
language: svelte
docs:
  - {label: "Svelte: Component events", url: "https://svelte.dev/docs/svelte/v5-migration-guide#Event-changes-Component-events"}
patterns: [callback-props]
from:
  react:
    name: Callback props
    keywords: [event handler props]
    code: |
      // <Row id={id} onDelete={remove} />
      function Row({ id, onDelete }) {
        return (
          <button onClick={() => onDelete?.(id)}>Delete</button>
        );
      }
    language: jsx
    note: >-
      The same idea; lower-case names are only a convention, to match DOM events. Tutorials that use `createEventDispatcher` describe Svelte 4, and that API is deprecated.
    note_ja: >-
      考え方は同じです。名前を小文字にするのは DOM イベントに合わせた慣習にすぎません。`createEventDispatcher` を使う解説は Svelte 4 向けで、この API は非推奨です。
    docs:
      - {label: "React: Passing event handlers as props", url: "https://react.dev/learn/responding-to-events#passing-event-handlers-as-props"}
  vue:
    name: defineEmits
    keywords: [emit, $emit, emits]
    code: |
      <!-- <Row :id @delete="remove" /> -->
      <script setup>
      defineProps(['id'])
      const emit = defineEmits(['delete'])
      </script>

      <template>
        <button @click="emit('delete', id)">Delete</button>
      </template>
    language: vue
    note: >-
      An event is a prop that holds a function. Emitting with no listener is harmless, but calling a missing prop throws, hence `?.`. In return you can await the parent's result.
    note_ja: >-
      イベントは関数を受け取る props です。emit はリスナーがなくても無害ですが、未指定の props を呼ぶと例外になるため `?.` を付けます。その代わり、親の戻り値を await することもできます。
    docs:
      - {label: "Vue: Component events", url: "https://vuejs.org/guide/components/events"}
  angular:
    name: output()
    keywords: [output, "@Output", EventEmitter]
    code: |
      // <app-row [id]="id" (deleted)="remove($event)" />
      @Component({
        template: `
          <button (click)="deleted.emit(id())">Delete</button>`,
      })
      export class Row {
        id = input.required<number>();
        deleted = output<number>();
      }
    language: ts
    note: >-
      Inputs and outputs are both just props. A callback can take several arguments and return a value, but it has a single receiver and nothing to subscribe to.
    note_ja: >-
      入力も出力も、どちらもただの props です。コールバックは複数の引数を取れて値も返せますが、受け手は 1 つだけで、購読する仕組みはありません。
    docs:
      - {label: "Angular: Outputs", url: "https://angular.dev/guide/components/outputs"}
