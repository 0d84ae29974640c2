title: Formatting values
title_ja: 値の書式設定
category: syntax
order: 460
name: Functions in markup
keywords: [Intl, currency, フォーマット, filter, number, 日付]
code: |
  <script>
    let { price } = $props();
    const usd = new Intl.NumberFormat('en-US', {
      style: 'currency',
      currency: 'USD',
    });
  </script>

  <p>{usd.format(price)}</p>
language: svelte
docs:
  - {label: "Svelte: Basic markup", url: "https://svelte.dev/docs/svelte/basic-markup"}
from:
  react:
    name: Formatter outside the component
    keywords: [Intl.NumberFormat]
    code: |
      const usd = new Intl.NumberFormat('en-US', {
        style: 'currency',
        currency: 'USD',
      });

      const Price = ({ price }) => <p>{usd.format(price)}</p>;
    language: jsx
    note: >-
      You hoist the formatter in React to avoid rebuilding it on each render. In `<script>` it is built once per instance; move it to `<script module>` to share one among all of them.
    note_ja: >-
      React ではレンダーごとの再生成を避けるためにフォーマッターを外へ出します。`<script>` ならインスタンスごとに一度だけ作られ、`<script module>` に移せば全インスタンスで共有できます。
    docs:
      - {label: "React: JavaScript in JSX with curly braces", url: "https://react.dev/learn/javascript-in-jsx-with-curly-braces"}
  vue:
    name: Formatting function
    keywords: [filters, globalProperties]
    code: |
      <script setup>
      defineProps(['price'])
      const usd = new Intl.NumberFormat('en-US', {
        style: 'currency',
        currency: 'USD',
      })
      </script>

      <template><p>{{ usd.format(price) }}</p></template>
    language: vue
    note: >-
      Vue repeats a template call on every update of the component; Svelte repeats it only when `price` changes. There are no `globalProperties`, so import shared helpers where you use them.
    note_ja: >-
      Vue はコンポーネントが更新されるたびにテンプレート内の関数を呼びますが、Svelte は `price` が変わったときだけです。`globalProperties` はないため、共通のヘルパーは使う場所でインポートします。
    docs:
      - {label: "Vue: Calling functions", url: "https://vuejs.org/guide/essentials/template-syntax#calling-functions"}
  angular:
    name: Pipes
    keywords: [pipe, "@Pipe", PipeTransform, DatePipe, CurrencyPipe]
    code: |
      @Component({
        imports: [CurrencyPipe],
        template: `<p>{{ price() | currency: 'USD' }}</p>`,
      })
      export class Price {
        price = input.required<number>();
      }
    language: ts
    note: >-
      Forget the rule against calling functions in templates: a call reruns only when state it reads changes, like a pure pipe. No formatters are included, so use `Intl` with an explicit locale.
    note_ja: >-
      「テンプレートで関数を呼ばない」という鉄則は不要です。純粋なパイプと同様、読んだ状態が変わったときだけ再実行されます。書式設定の機能は付属しないので、ロケールを明示して `Intl` を使います。
    docs:
      - {label: "Angular: Pipes", url: "https://angular.dev/guide/templates/pipes"}
