title: Variables in markup
title_ja: マークアップ内の変数
category: syntax
order: 240
name: "{const}"
keywords: ["@const", declaration tag, alias in template]
code: |
  {#each lines as line (line.id)}
    {const total = $derived(line.price * line.qty)}
    <p class={{ large: total > 100 }}>{total}</p>
  {/each}
language: svelte
docs:
  - {label: "Svelte: Declaration tags", url: "https://svelte.dev/docs/svelte/declaration-tags"}
patterns: [declaration-tags]
from:
  react:
    name: const in a map callback
    keywords: [local variable]
    code: |
      lines.map((line) => {
        const total = line.price * line.qty;
        const name = total > 100 ? 'large' : '';
        return <p key={line.id} className={name}>{total}</p>;
      });
    language: jsx
    note: >-
      A bare `{const}` is evaluated once, when its row is created; `$derived` keeps it current. A row can even own state with `{let open = $state(false)}`, where React would need a new component.
    note_ja: >-
      ただの `{const}` は行の作成時に一度だけ評価されるので、値を追従させるには `$derived` を使います。React では別コンポーネントが必要な行ごとの状態も、`{let open = $state(false)}` で持てます。
    docs:
      - {label: "React: Rendering lists", url: "https://react.dev/learn/rendering-lists"}
  vue:
    name: Helper called in the template
    keywords: [template variable, methods]
    code: |
      <script setup>
      const total = (line) => line.price * line.qty
      </script>

      <template>
        <p v-for="line in lines" :key="line.id"
          :class="{ large: total(line) > 100 }">
          {{ total(line) }}
        </p>
      </template>
    language: vue
    note: >-
      Vue templates cannot declare variables, so you call a helper twice. A declaration tag with `$derived` is a cached `computed` for each row. Before Svelte 5.56 it was written `{@const}`.
    note_ja: >-
      Vue のテンプレートでは変数を宣言できず、ヘルパーを 2 回呼ぶことになります。`$derived` を使った宣言タグは、行ごとにキャッシュされる `computed` です。Svelte 5.56 より前は `{@const}` と書いていました。
    docs:
      - {label: "Vue: Calling functions", url: "https://vuejs.org/guide/essentials/template-syntax#calling-functions"}
  angular:
    name: "@let"
    keywords: [ngLet, template variable]
    code: |
      @for (line of lines(); track line.id) {
        @let total = line.price * line.qty;
        <p [class.large]="total > 100">{{ total }}</p>
      }
    language: html
    note: >-
      `@let` is always kept up to date; `{const}` is only with `$derived`. Svelte's `{let}` is something else again: a variable you can reassign, which `@let` never is.
    note_ja: >-
      `@let` は常に最新に保たれますが、`{const}` が更新されるのは `$derived` を使ったときだけです。また Svelte の `{let}` は、`@let` と違って再代入できる変数です。
    docs:
      - {label: "Angular: Variables", url: "https://angular.dev/guide/templates/variables"}
