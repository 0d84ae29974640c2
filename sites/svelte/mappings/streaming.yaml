title: Streaming slow data
title_ja: 遅いデータのストリーミング
category: ecosystem
order: 920
name: promises from load
keywords: [stream, skeleton, deferred data, partial page, ストリーミング]
code: |
  // +page.server.js
  export async function load({ params }) {
    const comments = getComments(params.slug); // not awaited
    // Unhandled, an early failure would stop the server.
    comments.catch(() => {});

    return { comments, post: await getPost(params.slug) };
  }

  // +page.svelte:
  // {#await data.comments} … {:then list} …
  // {:catch error} … {/await}
language: js
docs:
  - {label: "SvelteKit: Streaming with promises", url: "https://svelte.dev/docs/kit/load#Streaming-with-promises"}
from:
  react:
    name: Streaming with Suspense
    keywords: [defer, Await, renderToPipeableStream]
    code: |
      export default async function Page({ params }) {
        const { slug } = await params;
        const comments = getComments(slug); // not awaited
        return (
          <Article post={await getPost(slug)}>
            <Suspense fallback={<Spinner />}>
              <Comments promise={comments} />
            </Suspense>
          </Article>
        );
      }
    language: jsx
    note: >-
      SvelteKit streams the data, not its HTML: the browser renders the comments when the promise settles. Await whatever a crawler must find in the document.
    note_ja: >-
      SvelteKit がストリーミングするのは HTML ではなくデータで、コメントは Promise の解決後にブラウザーが描画します。クローラーに読ませたい内容は await してください。
    docs:
      - {label: "Next.js: Streaming", url: "https://nextjs.org/docs/app/getting-started/fetching-data#streaming"}
  vue:
    name: Lazy data fetching
    keywords: [lazy, useLazyAsyncData]
    code: |
      const { slug } = useRoute().params

      const { data: comments, status } = useFetch(
        `/api/comments/${slug}`,
        { lazy: true, server: false },
      )
      const { data: post } = await useFetch(`/api/posts/${slug}`)
    language: js
    note: >-
      Leaving out `await` takes the place of the options. The slow query starts on the server straight away and arrives in the same response, instead of waiting for hydration to make a second request.
    note_ja: >-
      オプションを指定する代わりに、`await` を省きます。遅いクエリもサーバーですぐに始まり、同じレスポンスで届きます。ハイドレーションを待って 2 回目のリクエストを送ることはありません。
    docs:
      - {label: "Nuxt: Lazy fetching", url: "https://nuxt.com/docs/4.x/getting-started/data-fetching#lazy"}
  angular:
    name: Resolver plus a resource
    keywords: [non-blocking data]
    code: |
      export class PostPage {
        slug = input.required<string>();
        post = input.required<Post>(); // from a resolver

        comments = httpResource<Comment[]>(
          () => `/api/comments/${this.slug()}`,
        );
      }
    language: ts
    note: >-
      Angular's server rendering waits for pending requests before it responds. SvelteKit sends the page first and the promise's value later, so headers and redirects must be settled before `load` returns.
    note_ja: >-
      Angular のサーバーレンダリングは、未完了のリクエストを待ってから応答します。SvelteKit はページを先に送り、Promise の値を後から送るため、ヘッダーやリダイレクトは `load` が戻る前に確定させます。
    docs:
      - {label: "Angular: httpResource", url: "https://angular.dev/guide/http/http-resource"}
