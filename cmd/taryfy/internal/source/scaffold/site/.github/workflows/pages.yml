# Po każdej zmianie buduje witrynę i publikuje ją w GitHub Pages.
#
# 1. W ustawieniach repozytorium (Settings > Pages) jako źródło wybierz GitHub Actions.
# 2. Program taryfy nie ma publicznego adresu, więc wskaż go na jeden z dwóch sposobów:
#    - dodaj do repozytorium program z archiwum linux-amd64, jako plik bin/taryfy; albo
#    - umieść to archiwum (.tar.gz) na własnym serwerze i utwórz dwie zmienne repozytorium
#      (Settings > Secrets and variables > Actions > Variables): TARYFY_URL z jego adresem
#      oraz TARYFY_SHA256 z sumą kontrolną z pliku checksums.txt.
#
# Nie dodawaj tu klucza schedule: GitHub wyłączyłby cały ten plik po 60 dniach bez zmian
# i następna taryfa by się nie ukazała. Harmonogram jest w pliku nightly.yml.
name: Publikacja witryny

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - name: Przygotuj program
        env:
          TARYFY_URL: ${{ vars.TARYFY_URL }}
          TARYFY_SHA256: ${{ vars.TARYFY_SHA256 }}
        run: |
          if [ -f bin/taryfy ]; then
            install bin/taryfy "$RUNNER_TEMP/taryfy"
          elif [ -n "$TARYFY_URL" ] && [ -n "$TARYFY_SHA256" ]; then
            cd "$RUNNER_TEMP"
            curl --fail --silent --show-error --location --output taryfy.tar.gz "$TARYFY_URL"
            echo "$TARYFY_SHA256  taryfy.tar.gz" | sha256sum --check
            tar -xzf taryfy.tar.gz taryfy
          else
            echo "::error::Dodaj plik bin/taryfy albo ustaw zmienne TARYFY_URL i TARYFY_SHA256."
            exit 1
          fi
      - id: pages
        uses: actions/configure-pages@v5
      - name: Zbuduj witrynę
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          "$RUNNER_TEMP/taryfy" build --out public --base-url "$BASE_URL"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: public
      - id: deploy
        uses: actions/deploy-pages@v4
