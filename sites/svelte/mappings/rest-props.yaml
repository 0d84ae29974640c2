title: Forwarding attributes
title_ja: 属性の転送
category: architecture
order: 500
name: "{...rest}"
keywords: [spread, wrapper component, pass through attributes]
code: |
  <script>
    let { class: extra, children, ...rest } = $props();
  </script>

  <button class={['btn', extra]} {...rest}>
    {@render children()}
  </button>
language: svelte
docs:
  - {label: "Svelte: $props", url: "https://svelte.dev/docs/svelte/$props"}
patterns: [rest-props, class-value-type]
from:
  react:
    name: Spread props
    keywords: [rest props, ComponentProps]
    code: |
      function Button({ className, ...rest }) {
        return (
          <button className={clsx('btn', className)} {...rest} />
        );
      }
    language: jsx
    note: >-
      Spreading forwards attributes and handlers, but not content: take `children` out and render it. `class` is a reserved word, so rename it. For types, extend `HTMLButtonAttributes` from `svelte/elements`.
    note_ja: >-
      スプレッドで属性とハンドラーは転送されますが、中身は転送されません。`children` は取り出して描画します。`class` は予約語なので別名にします。型には `svelte/elements` の `HTMLButtonAttributes` を使います。
    docs:
      - {label: "React: Forwarding props with the JSX spread syntax", url: "https://react.dev/learn/passing-props-to-a-component#forwarding-props-with-the-jsx-spread-syntax"}
  vue:
    name: Fallthrough attributes
    keywords: [$attrs, useAttrs, inheritAttrs]
    code: |
      <template>
        <!-- class, id and listeners arrive by themselves -->
        <button class="btn"><slot /></button>
      </template>
    language: vue
    note: >-
      Nothing falls through: a `class` or `onclick` you do not spread is dropped. Nor is anything merged, since the later attribute wins, so combine classes and handlers by hand.
    note_ja: >-
      属性のフォールスルーはなく、スプレッドしなかった `class` や `onclick` は捨てられます。マージもされず後に書いた属性が優先されるため、クラスやハンドラーは自分で合成します。
    docs:
      - {label: "Vue: Fallthrough attributes", url: "https://vuejs.org/guide/components/attrs"}
  angular:
    name: Attribute selector component
    keywords: ["@HostBinding", host bindings]
    code: |
      // <button app-button type="submit">Save</button>
      @Component({
        selector: 'button[app-button]',
        host: { class: 'btn' },
        template: `<ng-content />`,
      })
      export class Button {}
    language: ts
    note: >-
      You cannot upgrade the caller's `<button>` with a selector. The component renders its own and spreads the remaining props on it, which passes `type`, `aria-*` and listeners without declaring them.
    note_ja: >-
      呼び出し側の `<button>` をセレクターで拡張することはできません。コンポーネントが自分でボタンを描画して残りの props をスプレッドすれば、`type`、`aria-*`、リスナーを宣言なしで渡せます。
    docs:
      - {label: "Angular: When to use an attribute selector", url: "https://angular.dev/guide/components/selectors#when-to-use-an-attribute-selector"}
