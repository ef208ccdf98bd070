# Every key of content/site.yaml, by section. tariff.yaml explains the notation.

site:
  keys:
    - key: title
      type: text
      translated: true
      en: Site's name | Shown at the top of every page.
      pl: Nazwa strony | Widoczna u góry każdej podstrony.
    - key: base_url
      type: address
      en: Site's address | Where the public will find it, such as https://example.org/woda/.
      pl: Adres strony | Pod jakim adresem znajdą ją mieszkańcy, np. https://example.org/woda/.
    - key: languages
      type: choices
      default: "[pl]"
      choices: [[pl, Polish, polski], [en, English, angielski]]
      en: Languages | Polish is always there. English adds a second version under /en/.
      pl: Języki | Polski jest zawsze. Angielski dodaje drugą wersję strony.
    - key: publisher
      type: text
      en: Publisher | The office or company that publishes the site.
      pl: Wydawca | Urząd lub firma, która prowadzi stronę.
    - key: contact
      type: mapping
      of: contact
      en: Contact | Who answers questions about the site and its accessibility.
      pl: Kontakt | Kto odpowiada na pytania o stronę i jej dostępność.
    - key: accessibility
      type: mapping
      of: accessibility
      en: Accessibility declaration | The publisher's own statement, which the law requires of a public body.
      pl: Deklaracja dostępności | Oświadczenie wydawcy, którego prawo wymaga od podmiotów publicznych.
    - key: publish_to
      type: text
      en: Where to publish | A folder, a ZIP file, or a server as sftp://user@host/folder or ftps://user@host/folder. Never put a password in it.
      pl: Dokąd publikować | Folder, plik ZIP albo serwer, np. sftp://login@serwer/folder lub ftps://login@serwer/folder. Nie wpisuj tu hasła.

contact:
  short: [email, name]
  keys:
    - key: name
      type: text
      en: Person or department | Whom to ask for.
      pl: Osoba lub dział | O kogo pytać.
    - key: email
      type: email
      en: E-mail | Their e-mail address.
      pl: E-mail | Adres poczty elektronicznej.
    - key: phone
      type: text
      en: Phone | Their phone number.
      pl: Telefon | Numer telefonu.

accessibility:
  keys:
    - key: status
      type: choice
      choices:
        - [full, Conforms, Zgodna]
        - [partial, Partly conforms, Częściowo zgodna]
        - [none, Does not conform, Niezgodna]
      en: Conformance | How far the site meets the accessibility act, by your own assessment. An attached scan that a screen reader cannot read makes it partial at best.
      pl: Stan zgodności | Na ile strona spełnia wymagania ustawy według Twojej oceny. Jeśli są na niej skany, których nie odczyta czytnik ekranu, jest najwyżej częściowo zgodna.
    - key: published
      type: date
      en: First published | The day on which the site first appeared.
      pl: Data publikacji strony | Dzień, w którym strona pojawiła się w internecie.
    - key: updated
      type: date
      en: Last major update | The day of the last change that could affect its accessibility.
      pl: Data ostatniej istotnej aktualizacji | Dzień ostatniej zmiany, która mogła wpłynąć na dostępność.
    - key: prepared
      type: date
      en: Declaration made | The day on which you made this declaration.
      pl: Data sporządzenia deklaracji | Dzień, w którym powstała ta deklaracja.
    - key: reviewed
      type: date
      en: Declaration reviewed | The day of its last review. The law requires one every year.
      pl: Data ostatniego przeglądu | Dzień ostatniego przeglądu deklaracji. Ustawa wymaga go co roku.
    - key: limitations
      type: prose
      translated: true
      en: What is not accessible | Which content is not accessible, and why. Needed unless the site conforms in full.
      pl: Niedostępne treści | Co nie jest dostępne i dlaczego. Potrzebne, jeśli strona nie jest w pełni zgodna.
    - key: assessment
      type: prose
      translated: true
      en: Method of assessment | Who assessed the site and how, such as a self-assessment or an outside audit.
      pl: Sposób oceny | Kto i jak ocenił dostępność, np. samoocena urzędu albo audyt zewnętrzny.
    - key: address
      type: text
      en: Address of the seat | The publisher's postal address.
      pl: Adres siedziby | Adres pocztowy urzędu lub firmy.
    - key: phone
      type: text
      en: Phone of the seat | The publisher's main phone number.
      pl: Telefon do siedziby | Główny numer telefonu urzędu lub firmy.
    - key: architecture
      type: prose
      translated: true
      en: Access to the building | Entrances, stairs, lifts, parking, and whether a guide dog may enter.
      pl: Dostępność architektoniczna | Wejścia, schody, windy, miejsca parkingowe i wstęp z psem asystującym.
    - key: communication
      type: prose
      translated: true
      en: Help with communication | What the office offers, such as an induction loop or easy-read texts.
      pl: Dostępność komunikacyjno-informacyjna | Co zapewnia urząd, np. pętlę indukcyjną albo teksty łatwe do czytania.
    - key: sign_language
      type: prose
      translated: true
      en: Sign language | Whether a sign-language interpreter can be used online, and how. If not, say so.
      pl: Tłumacz języka migowego | Czy i jak można skorzystać z tłumacza przez internet. Jeśli nie można, napisz to.
    - key: other
      type: prose
      translated: true
      en: Other information | Anything else that the declaration should say.
      pl: Pozostałe informacje | Co jeszcze powinno znaleźć się w deklaracji.
