title: Comparing with the previous value
title_ja: 前回の値との比較
category: syntax
order: 90
name: $effect with a previous value
keywords: [old value, watcher, 監視, watch a value, prop changed]
code: |
  <script>
    let { score } = $props();
    let previous;

    $effect(() => {
      if (score > previous) celebrate();
      previous = score;
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: $effect", url: "https://svelte.dev/docs/svelte/$effect"}
patterns: [effect]
from:
  react:
    name: usePrevious
    keywords: [prevProps, prevState]
    code: |
      const previous = useRef(undefined);

      useEffect(() => {
        if (score > previous.current) celebrate();
        previous.current = score;
      }, [score]);
    language: jsx
    note: >-
      A plain `let` does the ref's job. Keep it plain: as `$state`, `previous` would become a dependency of the very effect that writes it.
    note_ja: >-
      ref の役目は普通の `let` が果たします。`previous` を `$state` にすると、それを書き換えるエフェクト自身の依存関係になってしまうので、普通の変数のままにします。
    docs:
      - {label: "React: useRef", url: "https://react.dev/reference/react/useRef"}
  vue:
    name: watch
    keywords: [$watch, deep watcher, immediate]
    code: |
      const { score } = defineProps(['score'])

      watch(() => score, (now, previous) => {
        if (now > previous) celebrate()
      })
    language: js
    note: >-
      Svelte has no `watch`: an effect always runs once at the start and is given no old value, so you keep your own. For `deep: true`, read `$state.snapshot(object)` in the effect.
    note_ja: >-
      Svelte に `watch` はありません。エフェクトは最初に必ず一度実行され、古い値も渡されないため、自分で保持します。`deep: true` 相当にするには、エフェクト内で `$state.snapshot(object)` を読みます。
    docs:
      - {label: "Vue: Watchers", url: "https://vuejs.org/guide/essentials/watchers"}
  angular:
    name: ngOnChanges
    keywords: [OnChanges, SimpleChanges]
    code: |
      export class Score implements OnChanges {
        score = input(0);

        ngOnChanges({ score }: SimpleChanges) {
          if (score.currentValue > score.previousValue) {
            celebrate();
          }
        }
      }
    language: ts
    note: >-
      No hook reports all changed inputs together; each effect follows the props it reads. Most `ngOnChanges` bodies only recompute a field, and those should become `$derived` instead.
    note_ja: >-
      変更された入力をまとめて知らせるフックはなく、各エフェクトが自分の読んだ props を追跡します。フィールドを再計算しているだけの `ngOnChanges` は、`$derived` に置き換えましょう。
    docs:
      - {label: "Angular: ngOnChanges", url: "https://angular.dev/guide/components/lifecycle#ngonchanges"}
