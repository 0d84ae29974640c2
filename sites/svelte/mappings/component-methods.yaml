title: Calling a child's method
title_ja: 子のメソッドを呼ぶ
category: architecture
order: 590
name: export function
keywords: [component instance, imperative API, expose method, call child from parent, component ref]
code: |
  <!-- Parent: <Search bind:this={search} />
       and then search.focus() -->
  <script>
    let input;

    export function focus() {
      input.focus();
    }
  </script>

  <input bind:this={input} />
language: svelte
docs:
  - {label: "Svelte: bind:this", url: "https://svelte.dev/docs/svelte/bind#bind:this"}
from:
  react:
    name: useImperativeHandle
    keywords: [forwardRef]
    code: |
      // Parent: <Search ref={search} />
      // and then search.current.focus()
      function Search({ ref }) {
        const input = useRef(null);
        useImperativeHandle(ref, () => ({
          focus: () => input.current.focus(),
        }), []);
        return <input ref={input} />;
      }
    language: jsx
    note: >-
      What the script exports is the handle. `bind:this` on a component never gives a DOM node; to forward one, bind the element to a `ref = $bindable()` prop.
    note_ja: >-
      スクリプトがエクスポートしたものがハンドルになります。コンポーネントへの `bind:this` で DOM ノードは得られません。ノードを渡すには、`ref = $bindable()` という props に要素をバインドします。
    docs:
      - {label: "React: useImperativeHandle", url: "https://react.dev/reference/react/useImperativeHandle"}
  vue:
    name: defineExpose
    keywords: [expose]
    code: |
      <!-- Parent: <Search ref="search" />
           and then search.value.focus() -->
      <script setup>
      const input = useTemplateRef('field')
      defineExpose({ focus: () => input.value.focus() })
      </script>

      <template><input ref="field" /></template>
    language: vue
    note: >-
      Closed by default in both, with `export` in place of the macro. The instance has no `$el`, `$props` or `$parent`, only what you exported.
    note_ja: >-
      どちらも既定では非公開で、マクロの代わりに `export` を使います。インスタンスに `$el`、`$props`、`$parent` はなく、エクスポートしたものだけが見えます。
    docs:
      - {label: "Vue: defineExpose", url: "https://vuejs.org/api/sfc-script-setup#defineexpose"}
  angular:
    name: Public method
    keywords: [exportAs, child component instance]
    code: |
      // Parent: <app-search #search />
      // and then search.focus()
      @Component({ template: `<input #field />` })
      export class Search {
        field = viewChild.required<ElementRef>('field');

        focus() {
          this.field().nativeElement.focus();
        }
      }
    language: ts
    note: >-
      The default is reversed: everything is private until exported. The parent's variable is unset until mount, so call the method from a handler or an effect.
    note_ja: >-
      既定が逆で、エクスポートしない限りすべて非公開です。親の変数はマウントされるまで未設定なので、メソッドはハンドラーかエフェクトから呼びます。
    docs:
      - {label: "Angular: View queries", url: "https://angular.dev/guide/components/queries#view-queries"}
