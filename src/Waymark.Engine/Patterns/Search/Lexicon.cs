namespace Waymark.Patterns.Search;

/// <summary>
/// How programmers put their questions, in English and Japanese. A library's own words are its guide's keywords.
/// Browsers get both lists with the keys, and so hold no copy.
/// </summary>
internal static class Lexicon
{
    private const string Weak = """
        a about after all also an and another any are as at be been before between but by can could did do does
        doing each equivalent for from get give go has have here how i if in inside instead into is it its just like
        longer make me my need no not now of on one only onto or our own replace same should show so some something
        still such than that the their them then there these they thing this to until up use using want was way we
        what when where whether which while why will with work would write you your 方法 処理 代わ 行う
        """;

    private const string SynonymLines = """
        auth authentication login signin signed logged 認証 ログイン
        guard protect restrict ガード 保護
        loop iterate repeat list ループ 繰り返し リスト 一覧
        remove delete drop 削除
        add push append insert 追加
        cancel abort 中断 キャンセル
        fetch request http ajax リクエスト
        refresh reload refetch rerun revalidate invalidate 再取得 再読み込み
        element node dom div 要素
        reference ref 参照
        global shared グローバル 共有
        modal dialog popup overlay tooltip モーダル
        spinner loading pending progress 読み込み中
        hide visible 非表示
        old previous prior 以前
        error exception failure crash エラー 例外
        catch handle contain ハンドリング
        unmount destroy teardown dispose cleanup unsubscribe 破棄
        mount init initialize startup 初期化 マウント
        animate transition fade slide アニメーション
        translate i18n localize internationalization locale language 翻訳 多言語 国際化
        style css スタイル
        url path address route
        route ルート ルーティング
        parameter param argument パラメータ 引数
        size width height dimension サイズ
        compute derive calculate memoize 計算 算出
        notify emit dispatch tell 通知 送る ディスパッチ
        listen subscribe observe watch 監視 購読
        handler listener callback ハンドラ
        skip avoid needless unnecessary
        disable off
        create new start scaffold 作成
        input field textbox 入力
        dropdown select
        image picture photo img 画像
        log debug print console ログ デバッグ
        type typescript 型
        config setting option 設定
        variable var 変数
        env environment 環境
        browser client ブラウザ クライアント
        server backend サーバー
        validate check verify バリデーション 検証
        navigate redirect 遷移 移動
        rest remaining spread forward
        lazy demand defer 遅延
        empty none nothing 空
        several multiple many 複数
        cookie クッキー
        slot スロット
        store ストア
        prop property プロパティ
        state 状態 ステート
        event イベント
        test テスト
        form フォーム
        context コンテキスト
        cache キャッシュ
        conditional else depending based toggle 条件 分岐 切り替え
        child children descendant 子要素 子コンポーネント
        parent 親
        bind binding バインド バインディング
        hook フック
        directive ディレクティブ
        effect 副作用 エフェクト
        layout レイアウト
        link anchor リンク
        query クエリ
        middleware ミドルウェア
        deploy host デプロイ
        class クラス
        attribute 属性
        import インポート
        reactive リアクティブ
        async await promise 非同期
        template markup テンプレート
        component コンポーネント
        page ページ
        data データ
        array 配列
        object オブジェクト
        function 関数
        method メソッド
        declare define 宣言 定義
        file ファイル
        module モジュール
        button ボタン
        click クリック
        header ヘッダー
        redirect リダイレクト
        toggle switch 切り替え
        dynamic 動的
        static 静的
        submit send 送信
        update change mutate 更新 変更 変わ
        scroll スクロール
        focus フォーカス
        warning 警告
        version バージョン
        build ビルド
        migrate upgrade 移行
        dependency 依存
        inject 注入
        run execute 実行
        render display 表示 描画
        pass 渡す 渡し
        receive accept 受け取
        """;

    /// <summary>Words that shape a sentence and say little of its subject.</summary>
    public static IReadOnlyList<string> WeakWords { get; } = SearchText.Words(Weak);

    /// <summary>Groups of words that may stand for each other.</summary>
    public static IReadOnlyList<string[]> Synonyms { get; } = [.. SynonymLines.Split('\n').Select(SearchText.Words)];
}
