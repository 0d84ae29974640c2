title: Reusable element behaviour
title_ja: 要素の振る舞いの再利用
category: syntax
order: 390
name: "{@attach}"
keywords: [attachment, action, "use:", tooltip, click outside, third-party DOM library, ディレクティブ, custom directive]
code: |
  <script>
    import tippy from 'tippy.js';

    const tooltip = (content) => (node) => {
      const tip = tippy(node, { content });
      return () => tip.destroy();
    };
  </script>

  <button {@attach tooltip(hint)}>Save</button>
language: svelte
docs:
  - {label: "Svelte: @attach", url: "https://svelte.dev/docs/svelte/@attach"}
patterns: [attachments, from-action]
from:
  react:
    name: Ref callback
    keywords: [callback ref, mergeRefs]
    code: |
      function Save({ hint }) {
        const tooltip = useCallback((node) => {
          const tip = tippy(node, { content: hint });
          return () => tip.destroy();
        }, [hint]);

        return <button ref={tooltip}>Save</button>;
      }
    language: jsx
    note: >-
      The shape is that of a React 19 ref callback with cleanup. It reruns only when state it reads changes, so it needs no memoising, and an element can have several without merging refs.
    note_ja: >-
      React 19 のクリーンアップ付き ref コールバックと同じ形です。読んだ状態が変わったときだけ再実行されるのでメモ化は不要で、ref をマージせずに 1 つの要素へ複数付けられます。
    docs:
      - {label: "React: Ref callback", url: "https://react.dev/reference/react-dom/components/common#ref-callback"}
  vue:
    name: Custom directive
    keywords: [directive, app.directive, v-focus]
    code: |
      <script setup>
      import tippy from 'tippy.js'

      const vTooltip = {
        mounted: (el, b) => tippy(el, { content: b.value }),
        updated: (el, b) => el._tippy.setContent(b.value),
        unmounted: (el) => el._tippy.destroy(),
      }
      </script>

      <template>
        <button v-tooltip="hint">Save</button>
      </template>
    language: vue
    note: >-
      One function replaces the hooks, and its closure holds the instance. A change to `hint` tears it down and sets it up again; for a cheap `updated`, pass a getter and read it in a nested `$effect`.
    note_ja: >-
      複数のフックが 1 つの関数にまとまり、インスタンスはクロージャーで保持できます。`hint` が変わると破棄して作り直します。`updated` のように軽く更新するには、ゲッターを渡して内側の `$effect` で読みます。
    docs:
      - {label: "Vue: Custom directives", url: "https://vuejs.org/guide/reusability/custom-directives"}
  angular:
    name: Attribute directive
    keywords: ["@Directive", hostDirectives, Renderer2]
    code: |
      // <button [appTooltip]="hint()">Save</button>
      @Directive({ selector: '[appTooltip]' })
      export class Tooltip {
        appTooltip = input('');
        node = inject(ElementRef).nativeElement;

        sync = afterRenderEffect((onCleanup) => {
          const content = this.appTooltip();
          const tip = tippy(this.node, { content });
          onCleanup(() => tip.destroy());
        });
      }
    language: ts
    note: >-
      An attachment is a function of the element, applied explicitly rather than matched by a selector. It runs only in the browser, so attributes it sets are missing from server-rendered HTML.
    note_ja: >-
      アタッチメントは要素を受け取る関数で、セレクターで照合されるのではなく明示的に付けます。ブラウザーでのみ動くため、そこで設定した属性はサーバーが出力する HTML には含まれません。
    docs:
      - {label: "Angular: Attribute directives", url: "https://angular.dev/guide/directives/attribute-directives"}
