title: Waiting for the DOM to update
title_ja: DOM の更新を待つ
category: architecture
order: 650
name: tick
keywords: [flush, next tick]
code: |
  <script>
    import { tick } from 'svelte';
    let editing = $state(false);

    async function edit() {
      editing = true;
      await tick();
      document.querySelector('#title').focus();
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: tick", url: "https://svelte.dev/docs/svelte/lifecycle-hooks#tick"}
from:
  react:
    name: flushSync
    keywords: [batching]
    code: |
      const [editing, setEditing] = useState(false);

      function edit() {
        flushSync(() => setEditing(true));
        document.querySelector('#title').focus();
      }
    language: jsx
    note: >-
      State changes at once and the DOM follows in a microtask, so you can simply wait for it. Svelte has a `flushSync` too, mostly used in tests.
    note_ja: >-
      状態はすぐに変わり、DOM はマイクロタスクで追従するので、待つだけで済みます。Svelte にも `flushSync` はありますが、主にテストで使います。
    docs:
      - {label: "React: flushSync", url: "https://react.dev/reference/react-dom/flushSync"}
  vue:
    name: nextTick
    keywords: [$nextTick]
    code: |
      const editing = ref(false)

      async function edit() {
        editing.value = true
        await nextTick()
        document.querySelector('#title').focus()
      }
    language: js
    note: >-
      A direct swap, except that `tick` takes no callback: `tick(fn)` never calls `fn`. Use `await` or `.then`.
    note_ja: >-
      ほぼそのまま置き換えられますが、`tick` はコールバックを受け取りません。`tick(fn)` と書いても `fn` は呼ばれないため、`await` か `.then` を使います。
    docs:
      - {label: "Vue: nextTick", url: "https://vuejs.org/api/general#nexttick"}
  angular:
    name: One-off render callback
    keywords: [detectChanges, whenStable, setTimeout]
    code: |
      export class Title {
        injector = inject(Injector);
        editing = signal(false);

        edit() {
          this.editing.set(true);
          afterNextRender(
            () => document.getElementById('title')?.focus(),
            { injector: this.injector },
          );
        }
      }
    language: ts
    note: >-
      `tick()` works anywhere, with no injector, and replaces the `setTimeout` trick too. Despite the name it is unrelated to the `tick` of `fakeAsync`: it does not advance timers.
    note_ja: >-
      `tick()` はインジェクターなしでどこでも使え、`setTimeout` による回避策も不要になります。名前は同じでも `fakeAsync` の `tick` とは無関係で、タイマーは進めません。
    docs:
      - {label: "Angular: afterNextRender", url: "https://angular.dev/api/core/afterNextRender"}
