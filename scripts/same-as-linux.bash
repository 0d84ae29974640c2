# For try-wine and try-arm64, which define `other` to run their program: does the same work with that and with the
# Linux x64 program, and compares every byte that was printed or written.
# shellcheck shell=bash disable=SC2034
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
export LC_ALL=C.UTF-8

fail() { echo "${0##*/}: $*" >&2; exit 1; }

# Sets $linux and $program: to the paths given, or else to those in the archives, which are built if one is missing.
choose_programs() {
  local runtime=$1 name=$2 each
  if (($# == 4)); then
    program=$(realpath "$3") linux=$(realpath "$4")
    return
  fi

  archive() { compgen -G "$checkout/artifacts/waymark-*-$1.tar.gz"; }
  { archive linux-x64 && archive "$runtime"; } >/dev/null || "$checkout/scripts/package" linux-x64 "$runtime"
  for each in linux-x64 "$runtime"; do
    mkdir "$work/$each"
    tar -xzf "$(archive "$each")" -C "$work/$each"
  done
  program=$work/$runtime/waymark/$name linux=$work/linux-x64/waymark/waymark
}

# Writes standard input to a file, with the folders above it.
put() { install -D -m 644 /dev/stdin "$1"; }

lay_out_code() {
  put apps/web/package.json <<<'{"dependencies": {"svelte": "^5.40.0", "@sveltejs/kit": "^2.50.0"}}'
  put apps/web/package-lock.json <<<'{"lockfileVersion": 3, "packages": {
    "node_modules/svelte": {"version": "5.40.0"}, "node_modules/@sveltejs/kit": {"version": "2.50.0"}}}'
  put apps/web/.gitignore <<<'/src/generated/'
  put apps/web/.waymark-audit.yaml <<<$'exclude:\r\n  - src\\old\\\r'
  put 'apps/web/src/routes/[slug]/+page.svelte' <<'SVELTE'
<script>
  import { page } from '$app/stores';
  export let title = 'Café 日本語';
</script>

<button on:click={() => alert(title)}>{$page.url.pathname}</button>
SVELTE
  local copy page='apps/web/src/routes/[slug]/+page.svelte'
  for copy in generated/Ignored old/Excluded 'lib/日本 語' lib/con lib/aux/Card; do
    put "apps/web/src/$copy.svelte" <"$page"
  done
  sed 's/$/\r/' "$page" | put apps/web/src/lib/Crlf.svelte
  iconv -t UTF-16 "$page" | put apps/web/src/lib/Wide.svelte

  put apps/api/Directory.Build.props <<<'<Project><Import Project="build\Common.props" /></Project>'
  put apps/api/build/Common.props <<<'<Project><PropertyGroup><TargetFramework>net9.0</TargetFramework></PropertyGroup></Project>'
  put apps/api/src/Api/Api.csproj <<<'<Project Sdk="Microsoft.NET.Sdk" />'
  put apps/api/src/Api/Store.cs <<'CSHARP'
namespace Api
{
    class Store
    {
        readonly object gate = new object();

        void Save(string name)
        {
            if (name == null) throw new ArgumentNullException(nameof(name));
            lock (gate) { }
        }
    }
}
CSHARP
}

# What the starter lacks: a zone with summer time, dates on both sides of it, other scripts, and code to highlight.
add_to_blog() {
  printf '\norigin: https://example.org\ntimezone: America/New_York\n' >>sites/blog/waymark.yaml
  printf -- '---\r\ntitle: Été 日本語\r\ndate: 2004-07-01 23:30\r\n---\r\n```js\r\nlet a = "é";\r\n```\r\n' >sites/blog/content/blog/été.md
  printf -- '---\ntitle: Twice\ndate: 2024-11-03 01:30\n---\n[A broken link](/nowhere/)\n' >sites/blog/content/blog/twice.md
  printf -- '---\ntitle: A device\nslug: device\n---\nWindows reserves the name of this file.\n' >sites/blog/content/prn.md
}

# Runs Waymark, keeps what it prints, and expects an exit code.
record() {
  local name=$1 expected=$2 status=0
  shift 2
  "$waymark" "$@" >"printed/$name.out" 2>"printed/$name.err" </dev/null || status=$?
  # A slow build says how far it is.
  sed -i '/^Rendering: /d' "printed/$name.err"
  ((status == expected)) || fail "waymark $* gave $status in $PWD: $(cat "printed/$name.err")"
}

# Works in a folder of its own, with a program and that system's separator in the paths that a user types.
use() {
  local waymark=$2 s=$3 format
  mkdir -p "$work/$1/printed"
  cd "$work/$1" || exit
  lay_out_code
  for format in text markdown json sarif; do
    record "audit-$format" 1 audit "apps${s}web" "apps${s}api" --format $format
  done
  record audit-ja 1 audit "apps${s}web${s}src${s}lib${s}日本 語.svelte" --lang ja
  record baseline 0 audit "apps${s}web" --write-baseline "apps${s}baseline.json"
  record accepted 0 audit "apps${s}web" --baseline "apps${s}baseline.json"
  for format in text markdown json; do
    record "plan-$format" 0 plan "apps${s}web" --to kit@3 --format $format
  done
  record diff 0 audit "apps${s}web" "apps${s}api" --diff --fail-on never
  record fix 0 audit "apps${s}web" "apps${s}api" --fix --fail-on never

  record new-blog 0 new "sites${s}blog"
  record new-guide 0 new "sites${s}guide" --template guide
  add_to_blog
  record build-blog 0 build "sites${s}blog"
  rm sites/blog/content/blog/twice.md
  put sites/blog/build/CNAME <<<'example.org'
  cp -r sites/blog/build first-build
  record rebuild-blog 0 build "sites${s}blog"
  record build-guide 0 build "sites${s}guide" --compress
  record new-docs 0 new "sites${s}docs" --template docs
  record build-docs 0 build "sites${s}docs"
  record own-feed 0 plan "apps${s}web" --feed "sites${s}guide"
  cp -r "$checkout/sites/svelte" sites/
  rm -rf sites/svelte/{build,.waymark-cache}
  record build-svelte 0 build "sites${s}svelte" --strict
}

# Two programs that both did nothing would agree too.
check_that_work_was_done() {
  cd "$work/linux" || exit
  holds() { grep -qF -- "$2" "$1" || fail "$1 lacks $2"; }
  holds printed/audit-text.out 'apps/web/src/lib/日本 語.svelte:3'
  holds printed/audit-text.out 'apps/api/src/Api/Store.cs'
  holds printed/plan-text.out 'waymark audit apps/web --fix'
  holds apps/web/src/lib/con.svelte "\$app/state"
  holds first-build/blog/été/index.html '<span class='
  holds first-build/blog/été/index.html '2004-07-01T23:30:00-04:00'
  holds first-build/device/index.html 'Windows reserves'
}

compare_with_linux() {
  use linux "$linux" /
  use other other "$1"
  check_that_work_was_done
  cd "$work" || exit
  # The highlighting cache is in the order in which threads finished.
  diff -r -x .waymark-cache linux other >differences || fail "these differ from Linux: $(cut -c 1-300 differences | head -n 60)"
  echo "$(find linux -type f -not -path '*/.waymark-cache/*' | wc -l) files and reports have the same bytes as on Linux x64."
}
