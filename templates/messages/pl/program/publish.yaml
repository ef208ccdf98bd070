publish.sites-files-errors: pliki strony zawierają błędy
publish.writing-files: Zapisywanie plików
publish.compiling-estimator-done-once: Kompilowanie kalkulatora, tylko za pierwszym razem
publish.reading-tariffs: Czytanie taryf
publish.drafts-left-out-publish-one: "Pominięte szkice: {count} ({named}). Aby opublikować szkic, usuń z niego wiersz status: draft."
publish.site-still-made-up-example: Na stronie wciąż jest zmyślony przykład. Zanim ją wyślesz, usuń plik {file} i zbuduj ją ponownie.
publish.copy-taryfy-needs-go-compile: ta kopia programu potrzebuje Go do skompilowania kalkulatora, a polecenia go nie ma w PATH; zainstaluj Go albo użyj gotowego wydania programu, które go nie wymaga

publish.site-would-take-place-files: "Strona zajęłaby miejsce plików, których nie wysłał program taryfy albo które ktoś zmienił: {few}. Mogą należeć do innej witryny. Zastąpić je?"
publish.site-not-sent-would-take: "strony nie wysłano, bo zajęłaby miejsce plików, których nie wysłał program taryfy albo które ktoś zmienił: {few}"
publish.password: Hasło konta {user} na serwerze {host}
publish.needs-password: serwer {host} wymaga hasła konta {user}
publish.refused-login-name-password-wrong: "serwer {host} odrzucił login {user}: błędna nazwa lub hasło"
publish.server-refused-password-password: Serwer odrzucił hasło. Hasło konta {user} na serwerze {host}
publish.password-not-remembered-systems-keyring: "Hasło nie zostało zapamiętane: systemowy magazyn haseł jest niedostępny."
publish.not-ordinary-file: "{name} nie jest zwykłym plikiem"
publish.busy-allows-no-more-connections: serwer {host} jest zajęty albo nie przyjmuje więcej połączeń ({said}); zamknij inne programy FTP i spróbuj ponownie
publish.data-connection-failed-if-happens: połączenie danych z serwerem {host} się nie powiodło ({said}); jeśli to się powtórzy, spróbuj sftp://
publish.server-refused-account-may-full: serwer odmówił ({said}); na koncie może brakować miejsca albo uprawnień
publish.offers-only-plain-ftp-would: serwer {host} oferuje tylko zwykłe FTP, które ujawniłoby hasło, więc niczego nie wysłano; spróbuj sftp:// albo poproś dostawcę hostingu o włączenie FTPS
publish.cannot-agree-encryption: "nie można uzgodnić szyfrowania z serwerem {host}: {cause}"
publish.refused-login: "serwer {host} odrzucił login {user}: {cause}"
publish.cannot-open-ftps-data-connection: nie można otworzyć połączenia danych FTP z {address}; zapora może blokować tryb pasywny, więc spróbuj sftp://
publish.cannot-write: "nie można zapisać {path}: {cause}"
publish.cannot-read: "nie można odczytać {path}: {cause}"
publish.disk-full: dysk jest pełny
publish.way-not-written-by-taryfy: "{path} zajmuje potrzebne miejsce, a nie pochodzi z programu taryfy; przenieś go, usuń albo wybierz inny folder wynikowy"
publish.server-could-not-remembered: "Nie udało się zapamiętać serwera: {cause}."
publish.identity-changed-nothing-sent-somebody: tożsamość serwera {host} się zmieniła, więc niczego nie wysłano. Ktoś może się pod niego podszywać; zapytaj dostawcę hostingu, czy to jego {what}, odcisk {fingerprint}
publish.first-connection-shows-fingerprint-your: To pierwsze połączenie z serwerem {host}. Przedstawia on {what}, o odcisku {fingerprint}. Odcisk potwierdzi dostawca hostingu. Zaufać temu serwerowi?
publish.not-trusted-yet-nothing-sent: serwer {host} nie jest jeszcze zaufany, więc niczego nie wysłano. Przedstawia on {what}, o odcisku {fingerprint}
publish.certificate-self-signed-expired-unknown: certyfikat dla {few:quoted}, podpisany samodzielnie, wygasły albo od nieznanego wystawcy
publish.valid-certificate-another-name: "ważny certyfikat, ale na inną nazwę: {few:quoted}"
publish.cannot-find-server-check-name: nie można znaleźć serwera {host}; sprawdź jego nazwę i połączenie z internetem
publish.cannot-connect-check-servers-name: nie można połączyć się z {address}; sprawdź nazwę serwera i port oraz czy połączenia nie blokuje zapora
publish.does-not-answer-server-check: "{address} nie odpowiada jak serwer {to-upper}; sprawdź port albo spróbuj {other}://"
publish.stopped-answering: serwer {host} przestał odpowiadać
publish.connection-lost: połączenie z serwerem {host} zostało przerwane
publish.output-folder-no-name: folder wynikowy nie ma nazwy
publish.output-folder-overlaps-sites-sources: folder wynikowy {out} pokrywa się ze źródłami strony w {folder}; wybierz osobny folder, na przykład public
publish.no-folder-server-create: Na serwerze nie ma folderu {root}. Utworzyć go?
publish.no-folder: nie ma folderu {wanted} na serwerze {host}
publish.folders: "{problem}; w {near} są foldery: {few}"
publish.server-would-not-store-most: serwer nie przyjął pliku, najpewniej dlatego, że na koncie skończyło się miejsce
publish.took-login-offers-account-no: serwer {host} przyjął login, ale nie udostępnia temu kontu SFTP
publish.server-refused-account-may-full-lack: serwer odmówił; na koncie może brakować miejsca albo uprawnień
publish.takes-no-password-none-your: serwer {host} nie przyjmuje dla konta {user} hasła ani żadnego z Twoich kluczy SSH; wskaż plik właściwego klucza w zmiennej TARYFY_SSH_KEY
publish.offers-only-outdated-encryption: serwer {host} oferuje tylko przestarzałe szyfrowanie
publish.cannot-use-private-key-opensshs: "nie można użyć {file} jako klucza prywatnego w formacie OpenSSH: {cause}"
publish.passphrase-key: Hasło do klucza {locked}
publish.passphrase-key-missing-wrong: brak hasła do klucza {locked} albo jest ono błędne
publish.key-type: klucz typu {type}
publish.plain-ftp-would-send-password: zwykłe FTP wysłałoby hasło bez szyfrowania; zacznij adres od ftps:// albo sftp://
publish.give-folder-file-whose-name: podaj folder, plik o nazwie zakończonej na .zip, sftp://login@serwer/folder albo ftps://login@serwer/folder
publish.leave-password-out-address-will: usuń hasło z adresu; program o nie zapyta albo weźmie je ze zmiennej TARYFY_PASSWORD
publish.address-lacks-login-user-server: "w adresie brakuje loginu: {kind}://login@serwer/folder"
publish.after-servers-name-colon-comes: po nazwie serwera i dwukropku podaje się numer portu; przed folderem postaw ukośnik

publish.open-preview-on-loopback: Otwórz podgląd pod adresem 127.0.0.1 lub localhost.
publish.no-such-page: Nie ma takiej strony
publish.site-errors: Strona zawiera błędy
publish.mend-them-save-page-will: Popraw je i zapisz plik, a strona odświeży się sama.
publish.drafts-will-not-published: "Szkice, które nie zostaną opublikowane: {count}"
publish.port-already-use-close-program: port {port} jest już zajęty; zamknij program, który go używa, albo wybierz inny opcją --port
publish.cannot-listen-port: "nie można otworzyć portu {port}: {cause}"
publish.errors-mended: Błędy zostały poprawione.
publish.cannot-watch-changes: "nie można śledzić zmian w {folder}: {cause}"

publish.not-yet-known-where-site: nie wiadomo jeszcze, dokąd wysłać tę stronę
publish.dry-run-nothing-changed-files: "Próba: w {target} niczego nie zmieniono. Pliki do wysłania: {count}, bez zmian: {unchanged}, do usunięcia: {count2}."
publish.site-server-files-sent-unchanged: "Strona jest na serwerze, w {target}. Pliki wysłane: {count}, bez zmian: {unchanged}, usunięte: {count2}."
publish.site-files-written-unchanged-removed: "Strona jest w {target}. Pliki zapisane: {count}, bez zmian: {unchanged}, usunięte: {count2}."
publish.copies-files-replaced: Kopie zastąpionych plików są w folderze {kept}.
publish.public-site-could-not-checked: "Nie udało się sprawdzić strony publicznej: {cause}."
publish.compiling-bill-estimator-from-go: Trwa kompilowanie kalkulatora rachunku z Go do WebAssembly. Dzieje się to tylko raz i może potrwać minutę; ceny można już przeglądać.
publish.estimator-ready: Kalkulator jest gotowy.
publish.publish-to: "publish_to w pliku {settings-file}: {cause}"
publish.give-sites-whole-address-such: podaj pełny adres strony, np. https://example.org/woda/
publish.sites-settings-could-not-saved: "Nie udało się zapisać ustawień strony: {cause}."
publish.target-address-remembered-sites-settings: Miejsce publikacji i adres zapamiętano w ustawieniach strony.
publish.target-remembered-sites-settings: Miejsce publikacji zapamiętano w ustawieniach strony.
publish.address-remembered-sites-settings: Adres zapamiętano w ustawieniach strony.
publish.connecting-again: Ponowne łączenie
publish.upload-not-finished-publishing-again: "wysyłanie nie dobiegło końca: {cause}. Dokończy je ponowna publikacja"
publish.publishing-will-ask: "Przy publikacji padnie pytanie: {text}"
publish.connecting: Łączenie z serwerem {host}
publish.comparing-files: Porównywanie plików
publish.sending-files: Wysyłanie plików
publish.putting-files-place: Umieszczanie plików

publish.more: "{path} i inne ({count})"
publish.servers-content-security-policy-blocks: "Nagłówek Content-Security-Policy serwera blokuje to, czego potrzebują strony i kalkulator. Poproś administratora, aby zezwolił na: {detail}"
publish.server-sends-damaged-file-can: "Serwer wysyła uszkodzony plik, przez co kalkulator może nie działać: {which}. Opublikuj ponownie; jeśli to nie pomoże, serwer zmienia pliki przy wysyłaniu."
publish.server-sends-error-page-another: "Zamiast pliku serwer wysyła stronę błędu lub inną stronę, oznaczoną jako powodzenie (200): {which}. Jeśli plik został opublikowany, jego adres przechwytuje reguła przepisywania albo zapora."
publish.server-answers-error-ask-administrator: "Serwer odpowiada błędem {detail} dla: {which}. Poproś administratora o sprawdzenie uprawnień plików i reguł serwera."
publish.estimator-cannot-start-without-if: "Kalkulator nie uruchomi się bez: {which}. Jeśli ponowna publikacja nie pomoże, poproś administratora serwera, aby pozwolił wysyłać pliki z końcówką .gz."
publish.server-gives-wrong-content-type: "Serwer podaje błędny Content-Type, {detail:quoted}, więc przeglądarki nie użyją: {which}."
publish.server-says-pages-garbles-polish: Serwer podaje, że strony mają kodowanie {detail}, co psuje polskie litery. Poproś administratora o ustawienie UTF-8.
publish.cannot-find-server-check-address: nie można znaleźć serwera strony {address}; sprawdź adres i połączenie z internetem
publish.certificate-browsers-would-refuse-tell: strona {address} ma certyfikat, który przeglądarki odrzucą; zgłoś to dostawcy hostingu
publish.redirects-circle: adres {address} przekierowuje w kółko
publish.does-not-answer: strona {address} nie odpowiada
publish.serves-current-site-files-checked: "Pod adresem {address} jest aktualna strona. Sprawdzone pliki: {checked}."
publish.serves-site-built-tariffs-same: Pod adresem {address} jest strona zbudowana {built-on}. Taryfy są te same, a strony idą za zegarem czytelnika; opublikuj ponownie, aby także pliki z danymi i strony bez JavaScriptu pokazywały dzisiejszy stan.
publish.current-files-server-keeps-them: Pod adresem {address} są aktualne pliki, ale serwer nie pozwala im poprawnie działać.
publish.site-not-check-address-site: Pod adresem {address} nie ma tej strony. Sprawdź ten adres oraz to, czy strona trafia do folderu, który jest pod nim widoczny.
publish.does-not-serve-current-site: "Pod adresem {address} nie ma aktualnej strony. Sprawdzone pliki: {checked}, nieaktualne: {count}, brakujące: {count2}."

publish.sites-public-address-not-known: publiczny adres strony nie jest znany
publish.checking-public-site: Sprawdzanie strony publicznej

publish.server-took-file-does-not: serwer przyjął plik, ale nie ma go w całości; na koncie mogło skończyć się miejsce
publish.site-cannot-file-named-name: "strona nie może zawierać pliku {path:quoted}: nazwa jest niebezpieczna, zastrzeżona lub niedozwolona w Windows"
publish.two-parts-site-need-path: dwie części strony potrzebują ścieżki {path:quoted}
publish.would-same-name-windows-macos: "{path:quoted} i {path2:quoted} to w Windows lub macOS ta sama nazwa; zmień jedną z nich"
publish.changed-while-being-sent-publish: plik {path} zmienił się w trakcie wysyłania; opublikuj ponownie
publish.another-computer-began-publish-same: inny komputer zaczął publikować w tym samym folderze, więc to wysyłanie zostało przerwane; opublikuj ponownie, gdy tamto się skończy
publish.site-partly-updated-build-again: "{err}; strona jest zaktualizowana częściowo ({cause}), więc zbuduj ją ponownie"
