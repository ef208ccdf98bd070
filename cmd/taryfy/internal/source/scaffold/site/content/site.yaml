# yaml-language-server: $schema=../schemas/site.schema.json
#
# Ustawienia witryny. Każde można pominąć. Aby włączyć wiersz, usuń z jego początku „# ”.

title: Ceny wody i ścieków

# Adres, pod którym witryna będzie dostępna:
# base_url: https://example.org/taryfy/

# Z językiem en powstaje też wersja angielska:
languages: [pl]

# publisher: Urząd Gminy Przykładowo
# contact:
#   name: Referat Gospodarki Komunalnej
#   email: woda@example.org
#   phone: 85 000 00 00

# Dane do deklaracji dostępności. Status to full, partial albo none.
# accessibility:
#   status: partial
#   published: THIS_YEAR-01-01
#   updated: THIS_YEAR-01-01
#   prepared: THIS_YEAR-01-01
#   reviewed: THIS_YEAR-01-01
#   limitations: Załączone decyzje są skanami, których nie odczyta czytnik ekranu.
#   assessment: Kto i jak ocenił dostępność, np. samoocena urzędu.
#   address: ul. Przykładowa 1, 00-000 Przykładowo
#   phone: 85 000 00 00
#   architecture: Wejścia, schody, windy i miejsca parkingowe w siedzibie.
#   communication: Co ułatwia kontakt, np. pętla indukcyjna.
#   sign_language: Czy i jak można skorzystać z tłumacza języka migowego.
