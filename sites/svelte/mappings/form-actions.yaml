title: Handling a form on the server
title_ja: フォームをサーバーで処理する
category: ecosystem
order: 940
name: actions
keywords: [form action, fail, フォーム送信, POST form, mutation]
code: |
  // +page.server.js, for <form method="POST">
  import { fail } from '@sveltejs/kit';

  export const actions = {
    async default({ request }) {
      const email = (await request.formData()).get('email');
      if (!email) return fail(400, { missing: true });
      await subscribe(email);
    },
  };
language: js
docs:
  - {label: "SvelteKit: Form actions", url: "https://svelte.dev/docs/kit/form-actions"}
from:
  react:
    name: Server Action
    keywords: [Server Actions, useActionState, useFormState]
    code: |
      // actions.js, for useActionState(signUp, null)
      'use server';

      export async function signUp(previous, formData) {
        const email = formData.get('email');
        if (!email) return { missing: true };
        await subscribe(email);
      }
    language: jsx
    note: >-
      An action belongs to a page's URL instead of being imported, and its result arrives as that page's `form` prop. After a success the page's data reloads without a `revalidatePath`.
    note_ja: >-
      アクションはインポートするものではなくページの URL に属し、結果はそのページの `form` props に届きます。成功するとページのデータは `revalidatePath` なしで再読み込みされます。
    docs:
      - {label: "React: useActionState", url: "https://react.dev/reference/react/useActionState"}
  vue:
    name: POST handler
    keywords: [readBody, readValidatedBody]
    code: |
      // server/api/subscribe.post.js, called with $fetch
      export default defineEventHandler(async (event) => {
        const { email } = await readBody(event)
        if (!email) {
          setResponseStatus(event, 400)
          return { missing: true }
        }
        await subscribe(email)
      })
    language: js
    note: >-
      The browser posts the form itself, so it works before hydration and needs no submit handler. Fields are read by their `name` attribute, not from bound state, and arrive as strings or files.
    note_ja: >-
      ブラウザー自身がフォームを送信するため、ハイドレーション前でも動き、送信ハンドラーも不要です。値はバインドした状態ではなく `name` 属性で読み取り、文字列かファイルとして届きます。
    docs:
      - {label: "Nuxt: Server", url: "https://nuxt.com/docs/4.x/directory-structure/server"}
  angular:
    name: ngSubmit and a POST
    keywords: [ngSubmit, http.post]
    code: |
      export class SignUp {
        http = inject(HttpClient);
        email = signal('');
        missing = signal(false);

        submit() {
          const email = this.email();
          this.http.post('/api/subscribe', { email })
            .subscribe({ error: () => this.missing.set(true) });
        }
      }
    language: ts
    note: >-
      The back end for the form sits next to the page, with a check on the request's origin built in. `fail` must be returned, and its data shows up as `form.missing`. An existing API can be called from here.
    note_ja: >-
      フォームのバックエンドをページの隣に書け、リクエスト元のオリジンの検査も組み込まれています。`fail` は必ず return し、その内容は `form.missing` として読めます。既存の API をここから呼ぶこともできます。
    docs:
      - {label: "Angular: Making requests", url: "https://angular.dev/guide/http/making-requests"}
