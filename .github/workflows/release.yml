name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  packages:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    outputs:
      pending: ${{ steps.version.outputs.hasChangesets }}
    env:
      GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: ./.github/actions/setup

      - name: Open or update the release pull request
        id: version
        uses: changesets/action@v1
        with:
          title: Release the pending changes
          commit: Release the pending changes

      # Provenance needs each manifest to name the repository that built it.
      - name: Build
        if: steps.version.outputs.hasChangesets == 'false'
        run: |
          npm run build -- packages
          pnpm --filter "./packages/*" exec npm pkg set "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"

      - name: Publish the versions that npm lacks
        if: steps.version.outputs.hasChangesets == 'false'
        uses: changesets/action@v1
        with:
          publish: pnpm exec changeset publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: true

  luau:
    needs: packages
    if: needs.packages.outputs.pending == 'false'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup

      - name: Look for this version's release
        id: release
        run: |
          tag="luau-v$(node -p 'require("./tools/luau/package.json").version')"
          echo "TAG=$tag" >> "$GITHUB_ENV"
          gh release view "$tag" > /dev/null || echo "missing=true" >> "$GITHUB_OUTPUT"

      - name: Pack
        if: steps.release.outputs.missing
        run: npm run pack -- --wally-scope "${GITHUB_REPOSITORY_OWNER,,}"

      # Wally exits with 0 when the registry refuses a package. One that is there already comes from an earlier attempt.
      - name: Publish to Wally
        if: steps.release.outputs.missing
        working-directory: dist/wally
        env:
          WALLY_TOKEN: ${{ secrets.WALLY_TOKEN }}
        run: |
          cargo install wally --version 0.3.2 --locked
          wally login --token "$WALLY_TOKEN"
          wally publish | tee "$RUNNER_TEMP/wally.log"
          grep -qE "published successfully|already exists" "$RUNNER_TEMP/wally.log"

      - name: Release the model file
        if: steps.release.outputs.missing
        run: |
          awk '/^## /{ count++; next } count == 1' tools/luau/CHANGELOG.md > "$RUNNER_TEMP/notes.md"
          gh release create "$TAG" dist/Inlay.rbxm --target "$GITHUB_SHA" --title "Inlay for Luau ${TAG#luau-v}" --notes-file "$RUNNER_TEMP/notes.md"

      # So that releases/latest/download/Inlay.rbxm outlasts the release of a package that is not in the bundle.
      - run: gh release edit "$TAG" --latest

  site:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm run build
        env:
          DOCS_BASE: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: docs/.vitepress/dist
      - id: deploy
        uses: actions/deploy-pages@v4
