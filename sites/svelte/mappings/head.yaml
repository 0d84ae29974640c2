title: Titles and meta tags
title_ja: タイトルと meta タグ
category: ecosystem
order: 1050
name: <svelte:head>
keywords: [SEO, title, meta, Open Graph, metadata]
code: |
  <script>
    let { data } = $props();
  </script>

  <svelte:head>
    <title>{data.post.title}</title>
    <meta name="description" content={data.post.summary} />
  </svelte:head>
language: svelte
docs:
  - {label: "Svelte: <svelte:head>", url: "https://svelte.dev/docs/svelte/svelte-head"}
from:
  react:
    name: <title> and <meta>
    keywords: [metadata, generateMetadata, Helmet, "next/head"]
    code: |
      function Post({ post }) {
        return (
          <>
            <title>{post.title}</title>
            <meta name="description" content={post.summary} />
          </>
        );
      }
    language: jsx
    note: >-
      React 19 hoists these tags from anywhere; Svelte needs the wrapper. Nothing is merged as Next.js metadata is, so a description in both layout and page appears twice.
    note_ja: >-
      React 19 はこれらのタグをどこからでも head に移しますが、Svelte ではラッパーが必要です。Next.js のメタデータのようなマージは行われず、レイアウトとページの両方に description を書くと重複します。
    docs:
      - {label: "React: title", url: "https://react.dev/reference/react-dom/components/title"}
  vue:
    name: useHead
    keywords: [useSeoMeta, Unhead]
    code: |
      const { post } = defineProps(['post'])

      useSeoMeta({
        title: () => post.title,
        description: () => post.summary,
      })
    language: js
    note: >-
      You write real tags, reactive without getters. There is no `titleTemplate` or deduplication; for site-wide defaults, render the tags once in the root layout from `page.data`.
    note_ja: >-
      実際のタグをそのまま書け、ゲッターなしでリアクティブになります。`titleTemplate` や重複の除去はないため、サイト共通の既定値は、ルートレイアウトで `page.data` から一度だけ描画します。
    docs:
      - {label: "Nuxt: SEO and meta", url: "https://nuxt.com/docs/4.x/getting-started/seo-meta"}
  angular:
    name: Title and Meta services
    keywords: [Title, Meta, TitleStrategy]
    code: |
      export class PostPage {
        post = input.required<Post>();
        title = inject(Title);
        meta = inject(Meta);

        sync = effect(() => {
          const { title, summary: content } = this.post();
          this.title.setTitle(title);
          this.meta.updateTag({ name: 'description', content });
        });
      }
    language: ts
    note: >-
      Meta tags leave with their component, so none lingers on the next page. Give every page a title: SvelteKit reads it out to screen readers after each navigation.
    note_ja: >-
      meta タグはコンポーネントと一緒に取り除かれるため、次のページに残りません。SvelteKit は遷移のたびにタイトルをスクリーンリーダーへ通知するので、すべてのページにタイトルを付けましょう。
    docs:
      - {label: "Angular: Meta", url: "https://angular.dev/api/platform-browser/Meta"}
