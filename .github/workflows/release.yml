# A tag such as v0.1.0 makes a draft release. A run started by hand only builds its files.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  binary:
    strategy:
      fail-fast: false
      matrix:
        # Each is built on its own kind of machine, so that it can be tested there.
        include:
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: macos-15-intel, target: x86_64-apple-darwin }
          - { runner: macos-15, target: aarch64-apple-darwin }
          - { runner: windows-2025, target: x86_64-pc-windows-msvc }
          - { runner: windows-11-arm, target: aarch64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    env:
      TARGET: ${{ matrix.target }}
      NAME: lousa-${{ matrix.target }}
      BINARY: target/${{ matrix.target }}/release/lousa${{ contains(matrix.target, 'windows') && '.exe' || '' }}
      # With the C library linked in, the binary needs nothing installed. macOS always has its own.
      RUSTFLAGS: ${{ !contains(matrix.target, 'apple') && '-C target-feature=+crt-static' || '' }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Install the Rust that Cargo.toml names
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --target "$TARGET" --no-self-update
          rustup default "$version"
      - name: Test
        run: cargo test --locked --target "$TARGET" --test integration --test samples
      - name: Build
        run: cargo build --locked --release --target "$TARGET"
      - name: Try the binary
        run: scripts/check-binary "$BINARY"
      - name: Check that the tag is the binary's version
        if: github.ref_type == 'tag'
        run: test "$("$BINARY" --version)" = "lousa ${GITHUB_REF_NAME#v}"
      - name: Pack
        run: |
          scripts/gather-release "$BINARY" "$NAME"
          mkdir release
          if [[ $RUNNER_OS == Windows ]]; then
            7z a "release/$NAME.zip" "$NAME"
          else
            tar -czf "release/$NAME.tar.gz" "$NAME"
          fi
      - uses: actions/upload-artifact@v5
        with:
          name: ${{ matrix.target }}
          path: release/*
          if-no-files-found: error

  extension:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci && npm run lint && npm run package
        working-directory: editors/vscode
      - uses: actions/upload-artifact@v5
        with:
          name: extension
          path: editors/vscode/lousa.vsix
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [binary, extension]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v6
        with:
          merge-multiple: true
      - name: Make the draft
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum lousa* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes lousa* SHA256SUMS
