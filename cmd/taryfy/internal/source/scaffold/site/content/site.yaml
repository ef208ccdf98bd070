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
#   published: LAST_YEAR-03-01
#   updated: LAST_YEAR-03-01
#   prepared: LAST_YEAR-03-01
#   limitations: Załączone decyzje są skanami, których nie odczyta czytnik ekranu.
