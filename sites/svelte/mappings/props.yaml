title: Props and their defaults
title_ja: props とデフォルト値
category: architecture
order: 480
name: $props
keywords: [properties, プロパティ, parent to child, pass data, component input]
code: |
  <script>
    let { label, tone = 'info' } = $props();
  </script>

  <span class={tone}>{label}</span>
language: svelte
docs:
  - {label: "Svelte: $props", url: "https://svelte.dev/docs/svelte/$props"}
patterns: [props]
from:
  react:
    name: props
    keywords: [defaultProps, this.props]
    code: |
      function Badge({ label, tone = 'info' }) {
        return <span className={tone}>{label}</span>;
      }
    language: jsx
    note: >-
      The destructuring looks the same, and the variables stay live. What you compute from them does not: `const upper = label.toUpperCase()` keeps its first value unless it is `$derived`.
    note_ja: >-
      分割代入の見た目は同じで、変数は常に最新の値を指します。ただし、そこから計算した値は別です。`const upper = label.toUpperCase()` は `$derived` にしない限り最初の値のままです。
    docs:
      - {label: "React: Passing props to a component", url: "https://react.dev/learn/passing-props-to-a-component"}
  vue:
    name: defineProps
    keywords: [props, withDefaults]
    code: |
      <script setup>
      const { label, tone = 'info' } =
        defineProps(['label', 'tone'])
      </script>

      <template>
        <span :class="tone">{{ label }}</span>
      </template>
    language: vue
    note: >-
      Just like Vue 3.5's reactive destructuring, without listing the names twice. Names are never converted, so a parent must write `userId`, not `user-id`.
    note_ja: >-
      Vue 3.5 のリアクティブな分割代入と同じで、名前を二度書く必要もありません。名前は変換されないため、親では `user-id` ではなく `userId` と書きます。
    docs:
      - {label: "Vue: Props", url: "https://vuejs.org/guide/components/props"}
  angular:
    name: input()
    keywords: [input, "@Input", input.required]
    code: |
      @Component({
        template: `<span [class]="tone()">{{ label() }}</span>`,
      })
      export class Badge {
        label = input.required<string>();
        tone = input('info');
      }
    language: ts
    note: >-
      Props are ready on the first line of the script, not only from `ngOnInit`. An `alias` is a rename in the destructuring, and a `transform` becomes a `$derived`.
    note_ja: >-
      props は `ngOnInit` を待たず、スクリプトの 1 行目から使えます。`alias` は分割代入での名前の変更に、`transform` は `$derived` に置き換えます。
    docs:
      - {label: "Angular: Inputs", url: "https://angular.dev/guide/components/inputs"}
