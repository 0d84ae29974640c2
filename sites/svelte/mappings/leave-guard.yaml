title: Warning about unsaved changes
title_ja: 未保存の変更を警告する
category: ecosystem
order: 890
name: beforeNavigate
keywords: [block navigation, 離脱確認, confirm before leaving, beforeunload]
code: |
  <script>
    import { beforeNavigate } from '$app/navigation';
    let { dirty } = $props();

    beforeNavigate(({ cancel, shallow, type }) => {
      if (!dirty || shallow) return;
      if (type === 'leave' || !confirm('Discard?')) cancel();
    });
  </script>
language: svelte
docs:
  - {label: "SvelteKit: beforeNavigate", url: "https://svelte.dev/docs/kit/$app-navigation#beforeNavigate"}
from:
  react:
    name: useBlocker
    keywords: [Prompt, usePrompt]
    code: |
      const blocker = useBlocker(dirty);

      useEffect(() => {
        if (blocker.state !== 'blocked') return;
        if (confirm('Discard?')) blocker.proceed();
        else blocker.reset();
      }, [blocker]);
    language: jsx
    note: >-
      There is no blocked state to resume: decide at once. For your own dialog, cancel, remember `to.url`, and `goto` it on confirmation. Closing the tab is covered too, as type `leave`.
    note_ja: >-
      遷移を保留して再開する仕組みはなく、その場で判断します。独自のダイアログを使うなら、いったん中止して `to.url` を覚えておき、確認後に `goto` します。タブを閉じる操作も `leave` として扱えます。
    docs:
      - {label: "React Router: useBlocker", url: "https://reactrouter.com/api/hooks/useBlocker"}
  vue:
    name: onBeforeRouteLeave
    keywords: [beforeRouteLeave]
    code: |
      const { dirty } = defineProps(['dirty'])

      onBeforeRouteLeave(() => {
        if (dirty && !confirm('Discard?')) return false
      })
    language: js
    note: >-
      Call `cancel()`; a returned `false` or a promise is ignored. It fires for any navigation while the component is mounted, including a change of query string alone.
    note_ja: >-
      `cancel()` を呼んで中止します。`false` や Promise を返しても無視されます。コンポーネントがマウントされている間は、クエリ文字列だけの変更も含めた遷移で呼ばれます。
    docs:
      - {label: "Vue Router: Navigation Guards", url: "https://router.vuejs.org/guide/advanced/composition-api#Navigation-Guards"}
  angular:
    name: canDeactivate
    keywords: [CanDeactivateFn]
    code: |
      export const routes: Routes = [{
        path: 'edit',
        component: Editor,
        canDeactivate: [
          (page: Editor) => !page.dirty() || confirm('Discard?'),
        ],
      }];
    language: ts
    note: >-
      The guard lives in the component that knows it is dirty, at any depth. Cancelling a `leave` navigation shows the browser's own prompt, so no separate `beforeunload` listener is needed.
    note_ja: >-
      ガードは、階層を問わず、未保存かどうかを知っているコンポーネントに書きます。`leave` の遷移を中止するとブラウザー標準の確認が出るため、`beforeunload` のリスナーを別に用意する必要はありません。
    docs:
      - {label: "Angular: CanDeactivate", url: "https://angular.dev/guide/routing/route-guards#candeactivate"}
