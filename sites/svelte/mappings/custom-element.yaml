title: Publishing a web component
title_ja: Web Components として公開する
category: architecture
order: 810
name: customElement option
keywords: [web components, custom element, shadow DOM, embed widget, カスタム要素]
code: |
  <!-- Compile with customElement: true -->
  <svelte:options customElement="hello-card" />

  <script>
    let { name } = $props();
  </script>

  <p>Hello, {name}</p>
language: svelte
docs:
  - {label: "Svelte: Custom elements", url: "https://svelte.dev/docs/svelte/custom-elements"}
patterns: [shadow-root-init]
from:
  react:
    name: Wrapping a root in HTMLElement
    keywords: [customElements.define]
    code: |
      class HelloCard extends HTMLElement {
        connectedCallback() {
          const name = this.getAttribute('name');
          this.root = createRoot(this);
          this.root.render(<p>Hello, {name}</p>);
        }
        disconnectedCallback() {
          this.root.unmount();
        }
      }
      customElements.define('hello-card', HelloCard);
    language: jsx
    note: >-
      The compiler writes the wrapper, and keeps attributes and properties in step with props. React 19 passes properties to custom elements, so this is a way to use new Svelte parts in the old app.
    note_ja: >-
      ラッパーはコンパイラーが生成し、属性やプロパティと props の同期も行います。React 19 はカスタム要素にプロパティを渡せるため、既存のアプリで新しい Svelte の部品を使う手段にもなります。
    docs:
      - {label: "React: Custom HTML elements", url: "https://react.dev/reference/react-dom/components#custom-html-elements"}
  vue:
    name: defineCustomElement
    keywords: [.ce.vue]
    code: |
      import { defineCustomElement } from 'vue'
      import HelloCard from './HelloCard.ce.vue'

      customElements.define(
        'hello-card',
        defineCustomElement(HelloCard),
      )
    language: js
    note: >-
      Importing the file registers the tag. Vue converts number and boolean attributes from the prop types; Svelte treats them as strings unless you give a `type` in the `customElement` options.
    note_ja: >-
      ファイルをインポートするとタグが登録されます。Vue は props の型から数値や真偽値の属性を変換しますが、Svelte では `customElement` オプションで `type` を指定しない限り文字列として扱います。
    docs:
      - {label: "Vue: Web components", url: "https://vuejs.org/guide/extras/web-components"}
  angular:
    name: Angular Elements
    keywords: [createCustomElement, "@angular/elements"]
    code: |
      const { injector } = await createApplication();

      customElements.define(
        'hello-card',
        createCustomElement(HelloCard, { injector }),
      );
    language: ts
    note: >-
      No application has to start first. It uses a shadow root by default, so page styles stay out, and callbacks do not turn into DOM events as outputs do: dispatch them on `$host()`.
    note_ja: >-
      先にアプリケーションを起動する必要はありません。既定で Shadow DOM を使うため、ページのスタイルは届きません。また、出力と違ってコールバックは DOM イベントにならないので、`$host()` から発行します。
    docs:
      - {label: "Angular: Custom elements", url: "https://angular.dev/guide/elements"}
