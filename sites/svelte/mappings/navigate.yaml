title: Navigating from code
title_ja: コードから遷移する
category: ecosystem
order: 880
name: goto
keywords: [programmatic navigation, 画面遷移, change page, go to URL, history push, go back]
code: |
  <script>
    import { goto } from '$app/navigation';

    async function finish() {
      await saveOrder();
      await goto('/thanks', { replace: true });
    }
  </script>
language: svelte
docs:
  - {label: "SvelteKit: goto", url: "https://svelte.dev/docs/kit/$app-navigation#goto"}
patterns: [kit3-goto-replace]
from:
  react:
    name: useRouter
    keywords: [useNavigate, router.push, router.replace]
    code: |
      const router = useRouter();

      async function finish() {
        await saveOrder();
        router.replace('/thanks');
      }
    language: jsx
    note: >-
      `goto` is an import rather than a hook, so any browser code can call it, and its promise resolves once the new page is showing. It rejects external URLs; assign `window.location` for those.
    note_ja: >-
      `goto` はフックではなく普通のインポートなので、ブラウザー側のどのコードからでも呼べ、新しいページが表示されると Promise が解決します。外部の URL は拒否されるため、`window.location` に代入します。
    docs:
      - {label: "Next.js: useRouter", url: "https://nextjs.org/docs/app/api-reference/functions/use-router"}
  vue:
    name: navigateTo
    keywords: [useRouter, router.push, router.replace]
    code: |
      async function finish() {
        await saveOrder()
        await navigateTo('/thanks', { replace: true })
      }
    language: js
    note: >-
      `navigateTo` works on both sides, but `goto` is for the browser only. In a `load` function or a form action, call `redirect` instead.
    note_ja: >-
      `navigateTo` はサーバーでも使えますが、`goto` はブラウザー専用です。`load` 関数やフォームアクションの中では、代わりに `redirect` を呼びます。
    docs:
      - {label: "Nuxt: navigateTo", url: "https://nuxt.com/docs/4.x/api/utils/navigate-to"}
  angular:
    name: Router.navigate
    keywords: [Router, navigateByUrl, replaceUrl]
    code: |
      export class Checkout {
        router = inject(Router);

        async finish() {
          await saveOrder();
          await this.router.navigate(['/thanks'], {
            replaceUrl: true,
          });
        }
      }
    language: ts
    note: >-
      `goto` takes a URL like `navigateByUrl`, not an array of segments, so encode dynamic parts yourself. It does not add the app's base path; `resolve` from `$app/paths` does.
    note_ja: >-
      `goto` が受け取るのはセグメントの配列ではなく、`navigateByUrl` と同じ URL なので、動的な部分は自分でエンコードします。ベースパスは補われないため、`$app/paths` の `resolve` を使います。
    docs:
      - {label: "Angular: Navigate to routes", url: "https://angular.dev/guide/routing/navigate-to-routes"}
