title: Referring to a DOM element
title_ja: DOM 要素の参照
category: syntax
order: 380
name: bind:this
keywords: [element reference, focus, template ref, querySelector, 要素の参照]
code: |
  <script>
    let input;
  </script>

  <input bind:this={input} />
  <button onclick={() => input.focus()}>Edit</button>
language: svelte
docs:
  - {label: "Svelte: bind:this", url: "https://svelte.dev/docs/svelte/bind#bind:this"}
from:
  react:
    name: useRef
    keywords: [ref, createRef]
    code: |
      function Field() {
        const input = useRef(null);
        const edit = () => input.current.focus();
        return (
          <>
            <input ref={input} />
            <button onClick={edit}>Edit</button>
          </>
        );
      }
    language: jsx
    note: >-
      The variable is the element itself, set once the component mounts. For the other use of `useRef`, keeping a value between renders, a plain `let` is enough.
    note_ja: >-
      変数には、マウント時に要素そのものが入ります。`useRef` のもう 1 つの用途であるレンダー間での値の保持には、普通の `let` で十分です。
    docs:
      - {label: "React: Manipulating the DOM with refs", url: "https://react.dev/learn/manipulating-the-dom-with-refs"}
  vue:
    name: useTemplateRef
    keywords: [template ref, $refs, $el]
    code: |
      <script setup>
      const input = useTemplateRef('field')
      </script>

      <template>
        <input ref="field" />
        <button @click="input.focus()">Edit</button>
      </template>
    language: vue
    note: >-
      You bind a variable rather than match a string. A loop does not collect an array for you as `v-for` does; write `bind:this={inputs[i]}` with `inputs` declared as `$state([])`.
    note_ja: >-
      文字列で対応付けるのではなく、変数を直接バインドします。`v-for` のように配列へ自動で集められることはないので、`inputs` を `$state([])` で宣言して `bind:this={inputs[i]}` と書きます。
    docs:
      - {label: "Vue: Template refs", url: "https://vuejs.org/guide/essentials/template-refs"}
  angular:
    name: viewChild
    keywords: ["@ViewChild", ElementRef, viewChildren, template reference variable]
    code: |
      @Component({
        template: `
          <input #field />
          <button (click)="edit()">Edit</button>`,
      })
      export class Field {
        field = viewChild.required<ElementRef>('field');
        edit() {
          this.field().nativeElement.focus();
        }
      }
    language: ts
    note: >-
      There is no query and no `nativeElement`. If the element sits in an `{#if}` and an effect should notice it appearing, declare the variable with `$state()`.
    note_ja: >-
      クエリも `nativeElement` もありません。要素が `{#if}` の中にあり、その出現をエフェクトで検知したい場合は、変数を `$state()` で宣言します。
    docs:
      - {label: "Angular: Queries", url: "https://angular.dev/guide/components/queries"}
