# Co noc publikuje witrynę od nowa, aby pliki z danymi i strony bez JavaScriptu nadążały za datą.
#
# Po 60 dniach bez zmian w repozytorium GitHub wyłącza ten plik. Witryna nadal sama pokazuje
# ceny na dany dzień, a każdą zmianę nadal publikuje pages.yml. Odświeżanie włączysz ponownie
# w: Actions > Odświeżanie co noc > Enable workflow.
name: Odświeżanie co noc

on:
  schedule:
    - cron: "17 3 * * *"

permissions:
  actions: write

jobs:
  refresh:
    runs-on: ubuntu-latest
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh workflow run pages.yml --repo "$GITHUB_REPOSITORY" --ref "$GITHUB_REF_NAME"
