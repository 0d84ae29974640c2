title: Optimistic updates
title_ja: 楽観的更新
category: architecture
order: 790
name: overriding a $derived
keywords: [optimistic UI, rollback, instant feedback, undo on failure, 楽観的更新]
code: |
  <script>
    let { post, like } = $props();
    let likes = $derived(post.likes);

    async function onclick() {
      likes += 1;
      try { await like(); } catch { likes = post.likes; }
    }
  </script>

  <button {onclick}>{likes}</button>
language: svelte
docs:
  - {label: "Svelte: Overriding derived values", url: "https://svelte.dev/docs/svelte/$derived#Overriding-derived-values"}
patterns: [writable-derived]
from:
  react:
    name: useOptimistic
    keywords: [optimistic state]
    code: |
      function Likes({ post, like }) {
        const [likes, setLikes] = useOptimistic(post.likes);

        const onClick = () => startTransition(async () => {
          setLikes(likes + 1);
          await like();
        });
        return <button onClick={onClick}>{likes}</button>;
      }
    language: jsx
    note: >-
      React drops the optimistic value when the action ends. Svelte keeps yours until `post` changes, so success needs no refetch to look right, but rolling back on failure is your job.
    note_ja: >-
      React はアクションが終わると楽観的な値を捨てます。Svelte は `post` が変わるまで保持するため、成功時は再取得しなくても表示が保たれますが、失敗時の巻き戻しは自分で行います。
    docs:
      - {label: "React: useOptimistic", url: "https://react.dev/reference/react/useOptimistic"}
  vue:
    name: Local copy with rollback
    keywords: [useNuxtData]
    code: |
      const { post, like } = defineProps(['post', 'like'])
      const likes = ref(post.likes)
      watch(() => post.likes, (n) => (likes.value = n))

      async function onClick() {
        likes.value += 1
        try { await like() } catch { likes.value = post.likes }
      }
    language: js
    note: >-
      The ref and the watcher that resynchronises it become one line. Override by assigning: a `$derived` does not wrap its result in a proxy, so mutating a plain object it holds updates nothing.
    note_ja: >-
      ref と、それを同期し直すウォッチャーが 1 行にまとまります。上書きは代入で行ってください。`$derived` は結果をプロキシで包まないため、中のプレーンなオブジェクトを書き換えても更新されません。
    docs:
      - {label: "Vue: Watchers", url: "https://vuejs.org/guide/essentials/watchers"}
  angular:
    name: linkedSignal with rollback
    keywords: [optimistic state]
    code: |
      export class Likes {
        post = input.required<Post>();
        likes = linkedSignal(() => this.post().likes);

        async onClick() {
          this.likes.update((n) => n + 1);
          try { await like(); }
          catch { this.likes.set(this.post().likes); }
        }
      }
    language: ts
    note: >-
      The same technique. In both, fresh data that arrives while the request is in flight replaces your guess, so roll back to the source value rather than subtracting one.
    note_ja: >-
      手法は同じです。どちらもリクエスト中に新しいデータが届くと仮の値は置き換わるため、巻き戻すときは 1 を引くのではなく元の値を代入します。
    docs:
      - {label: "Angular: linkedSignal", url: "https://angular.dev/guide/signals/linked-signal"}
