title: Running code once on mount
title_ja: マウント時に一度だけ実行する
category: architecture
order: 620
name: onMount
keywords: [lifecycle, init, ライフサイクル, first render, after render, 初回]
code: |
  <script>
    import { onMount } from 'svelte';
    let { name } = $props();

    onMount(() => {
      analytics.track('opened', name);
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: Lifecycle hooks", url: "https://svelte.dev/docs/svelte/lifecycle-hooks"}
patterns: [effect]
from:
  react:
    name: Effect with no dependencies
    keywords: [componentDidMount, useEffect with empty array, useMount]
    code: |
      function Panel({ name }) {
        const opened = useEffectEvent(() => {
          analytics.track('opened', name);
        });
        useEffect(() => {
          opened();
        }, []);
      }
    language: jsx
    note: >-
      `onMount` tracks nothing, so it says "once" without an empty array or a lint exception. `$effect` would be the wrong port here: it would fire again whenever `name` changed.
    note_ja: >-
      `onMount` は何も追跡しないため、空の配列やリントの抑制なしで「一度だけ」を表せます。ここで `$effect` を使うと、`name` が変わるたびに再実行されてしまいます。
    docs:
      - {label: "React: Lifecycle of reactive effects", url: "https://react.dev/learn/lifecycle-of-reactive-effects"}
  vue:
    name: onMounted
    keywords: [mounted, created, onBeforeMount]
    code: |
      const { name } = defineProps(['name'])

      onMounted(() => {
        analytics.track('opened', name)
      })
    language: js
    note: >-
      The same timing, and likewise skipped on the server. A function returned from it runs on unmount, provided the callback is not `async`. For `created`, just write the code in the script.
    note_ja: >-
      タイミングは同じで、サーバーでは実行されない点も共通です。コールバックが `async` でなければ、返した関数がアンマウント時に呼ばれます。`created` の処理はスクリプトに直接書きます。
    docs:
      - {label: "Vue: Lifecycle", url: "https://vuejs.org/guide/essentials/lifecycle"}
  angular:
    name: ngOnInit
    keywords: [OnInit, ngAfterViewInit, afterNextRender]
    code: |
      export class Panel implements OnInit {
        name = input.required<string>();

        ngOnInit() {
          analytics.track('opened', this.name());
        }
      }
    language: ts
    note: >-
      `ngOnInit` splits in two. Setup that only needs inputs goes straight in the script, which also runs on the server. Work for the browser or the DOM goes in `onMount`, the twin of `afterNextRender`.
    note_ja: >-
      `ngOnInit` の中身は 2 つに分かれます。入力だけで済む初期化は、サーバーでも動くスクリプトに直接書きます。ブラウザーや DOM が必要な処理は、`afterNextRender` に当たる `onMount` に書きます。
    docs:
      - {label: "Angular: Lifecycle", url: "https://angular.dev/guide/components/lifecycle"}
