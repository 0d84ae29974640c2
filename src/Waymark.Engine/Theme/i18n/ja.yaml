# Model-translated.
language:
  name: 日本語
  menu: 言語
date:
  format: "{year}年{month}月{day}日"

skip_to_content: 本文へ移動
navigation: サイト
dark_theme: ダークテーマ
copy:
  code: コードをコピー
  text: コピー
  done: コピーしました
  failed: ブラウザーがコピーを許可しませんでした。テキストを選択してあります。
feeds:
  title: フィード
  site: サイト全体
error:
  404:
    title: ページが見つかりません
    text: このアドレスにページはありません。移動したか、リンクが間違っている可能性があります。
  id: 参照番号：
  home: ホームへ戻る
collections:
  blog: ブログ
  changelog: 更新履歴

list:
  count: "{count} 件"
  pages: ページ
  newer: 新しい記事
  older: 古い記事
  latest: 新着
post:
  draft: 下書き
  reading_time: 約 {count} 分で読めます
  updated: "{date} 更新"
  contents: 目次
  more: ほかの記事
  previous: 前の記事
  next: 次の記事
docs:
  title: ドキュメント
  home: ホーム
  sidebar: ページ一覧
  menu: メニュー
  close: メニューを閉じる
  more: "ほか {count} 件…"
  breadcrumbs: パンくずリスト
  edit: このページを編集
  copy: Markdown でコピー
tags:
  title: タグ
  one: タグ
changelog:
  description: 内容の変更を、新しい順に掲載しています。

heading_link: このセクションへのリンク
alert_note: メモ
alert_tip: ヒント
alert_important: 重要
alert_warning: 警告
alert_caution: 注意
alert_info: 情報
alert_danger: 危険
details: 詳細
footnotes: 脚注
footnote_back: 本文に戻る
task_done: 完了
task_open: 未完了

filters:
  since: バージョン
  since_any: すべて
  since_option: "{release} 以降"
  category: カテゴリー
  category_any: すべて
  framework: フレームワーク
  framework_any: すべて
  apply: 絞り込む
  clear: 条件をクリア
  answers: 関連度の高い順
  none: 条件に一致するものはありません。
  ignored: アドレスの「{name}」はこのガイドにない値のため、無視しました。
mappings:
  title: 対応表
  tagline: "いつもの {theirs} は、{guide} では {ours}。"
  search: 対応表を検索
  placeholder: 名前、概念、コード
  count: "{total} 件中 {count} 件"
  framework: 移行元
  all: すべて
  from: "{framework} から"
  related: パターン：
patterns:
  title: パターン
  description: 古い書き方から新しい書き方への変更を、導入されたリリースとともに一つずつ紹介します。
  search: パターンを検索
  placeholder: タイトル、解説、コード
  count: "{total} 件中 {count} 件"
  browse: "{count} 件のパターンを見る"
  in_category: "{count} 件"
  newest: 最近のリリースから
  feed: この条件のフィード
  all_frameworks: 共通
  signatures: コード内で探す文字列
  before: 変更前
  after: 変更後
  replacement: 新しい書き方
  notes: 補足
  release: "{release} のリリース"
  removed_in: 古い書き方は {release} で動かなくなります。
  added: "{date} 追加"
  urgency:
    removed: 旧形式は廃止
    deprecated: 旧形式は非推奨
    experimental: 実験的
audit:
  title: 手元のコードを監査する
  command: プロジェクトで実行するコマンド
  prompt: または、コーディングアシスタントへの指示
  prompt_text: "{url} を取得し、その usage_hint に従ってこのリポジトリを監査してください。古いコードをファイル名と行番号つきで重要度の高い順に挙げ、置き換え案を示してください。"

search:
  label: サイト内を検索
  placeholder: 検索
  results: 検索結果
  none: 見つかりませんでした
  one: 1 件
  other: "{count} 件"
  more: さらに表示
  failed: 検索を読み込めませんでした。接続を確認して、もう一度お試しください。
