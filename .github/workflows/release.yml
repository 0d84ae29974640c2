# A tag such as v0.1.0 builds the Native AOT program on each platform, and drafts a release with the files and their checksums.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: 1

jobs:
  build:
    name: ${{ matrix.runtime }}
    runs-on: ${{ matrix.runner }}
    # A Linux program needs a C library as new as the one that it was linked with, so the image is named.
    container: ${{ matrix.image }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runtime: linux-x64, runner: ubuntu-24.04, image: 'node:22-bookworm' }
          - { runtime: linux-arm64, runner: ubuntu-24.04-arm, image: 'node:22-bookworm' }
          - { runtime: linux-musl-x64, runner: ubuntu-24.04, image: 'node:22-alpine' }
          - { runtime: win-x64, runner: windows-2025 }
          - { runtime: osx-arm64, runner: macos-15 }
          - { runtime: osx-x64, runner: macos-15 }
    steps:
      - name: Install Debian's compiler
        if: endsWith(matrix.image, 'bookworm')
        run: apt-get update && apt-get install -y --no-install-recommends clang zlib1g-dev

      - name: Install Alpine's compiler
        if: endsWith(matrix.image, 'alpine')
        shell: sh
        run: apk add bash build-base clang curl git tar zlib-dev

      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json

      - name: Install a Node for x64, which Rosetta runs
        if: matrix.runtime == 'osx-x64'
        uses: actions/setup-node@v5
        with:
          node-version: 22
          architecture: x64
          package-manager-cache: false

      - name: Check that the tag names this version
        run: |
          version=$(dotnet msbuild src/Waymark.Cli -getProperty:Version | tr -d '\r')
          if [[ $GITHUB_REF_NAME != "v$version" ]]; then
            echo "::error file=Directory.Build.props::The tag is $GITHUB_REF_NAME, and the version is $version."
            exit 1
          fi

      - name: Build
        env:
          RUNTIME: ${{ matrix.runtime }}
        run: scripts/package "$RUNTIME"

      - name: Install the npm packages, and use them
        run: |
          npm install --prefix trial --offline ./artifacts/waymark-*-npm*.tgz
          waymark=trial/node_modules/.bin/waymark
          $waymark new trial/guide --template guide
          $waymark build trial/guide --strict
          $waymark check sites/svelte --strict
          $waymark audit .

      - uses: actions/upload-artifact@v5
        with:
          name: ${{ matrix.runtime }}
          path: artifacts/waymark-*-${{ matrix.runtime }}.*gz
          if-no-files-found: error

      - name: Pack the VS Code extension
        if: matrix.runtime == 'linux-x64'
        run: scripts/package-vscode

      - uses: actions/upload-artifact@v5
        if: matrix.runtime == 'linux-x64'
        with:
          name: every-platform
          path: |
            artifacts/*.*nupkg
            artifacts/*.vsix
            artifacts/waymark-*-npm.tgz
          if-no-files-found: error

  release:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v6
        with:
          path: files
          merge-multiple: true

      - name: Draft the release
        working-directory: files
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -- * >../SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes -- * ../SHA256SUMS
