title: Using state in CSS
title_ja: 状態を CSS で使う
category: syntax
order: 370
name: style:--name
keywords: [custom properties, CSS variables, theming, dynamic CSS, CSS-in-JS, CSS 変数]
code: |
  <button style:--accent={accent}>Buy</button>

  <style>
    button:hover {
      background: var(--accent);
    }
  </style>
language: svelte
docs:
  - {label: "Svelte: Custom properties", url: "https://svelte.dev/docs/svelte/custom-properties"}
from:
  react:
    name: Custom property in style
    keywords: [dynamic styles]
    code: |
      // Buy.css: .buy:hover { background: var(--accent); }
      const Buy = ({ accent }) => (
        <button className="buy" style={{ '--accent': accent }}>
          Buy
        </button>
      );
    language: jsx
    note: >-
      The `<style>` block is static, so props cannot be interpolated as in CSS-in-JS. A custom property carries the value in, and needs no `CSSProperties` cast under TypeScript.
    note_ja: >-
      `<style>` は静的なので、CSS-in-JS のように props を埋め込むことはできません。値はカスタムプロパティで渡します。TypeScript でも `CSSProperties` へのキャストは不要です。
    docs:
      - {label: "React: Applying CSS styles", url: "https://react.dev/reference/react-dom/components/common#applying-css-styles"}
  vue:
    name: v-bind() in CSS
    keywords: [useCssVars]
    code: |
      <template>
        <button>Buy</button>
      </template>

      <style scoped>
      button:hover {
        background: v-bind(accent);
      }
      </style>
    language: vue
    note: >-
      Vue generates a hidden custom property; in Svelte you name it and set it yourself. Put it on the element that uses it or on an ancestor, since it travels by CSS inheritance.
    note_ja: >-
      Vue はカスタムプロパティを裏で生成しますが、Svelte では自分で名前を付けて設定します。値は CSS の継承で伝わるので、使う要素かその祖先に指定してください。
    docs:
      - {label: "Vue: v-bind() in CSS", url: "https://vuejs.org/api/sfc-css-features#v-bind-in-css"}
  angular:
    name: "[style.--name]"
    keywords: [custom property binding]
    code: |
      @Component({
        template: `
          <button [style.--accent]="accent()">Buy</button>`,
        styles: `button:hover { background: var(--accent); }`,
      })
      export class Buy {
        accent = input('teal');
      }
    language: ts
    note: >-
      The same on elements. A parent can also write `<Buy --accent="teal" />`; having no host to put it on, Svelte adds a `display: contents` wrapper, which affects `>` selectors.
    note_ja: >-
      要素に対しては同じです。親から `<Buy --accent="teal" />` と渡すこともできますが、ホスト要素の代わりに `display: contents` のラッパーが挿入されるため、`>` セレクターに影響します。
    docs:
      - {label: "Angular: CSS class and style property bindings", url: "https://angular.dev/guide/templates/binding#css-class-and-style-property-bindings"}
