publish.sources-have-errors: pliki strony zawierają błędy
publish.writing-files: Zapisywanie plików
publish.compiling-engine: Kompilowanie kalkulatora, tylko za pierwszym razem
publish.reading-tariffs: Czytanie taryf
publish.drafts-left-out: "Pominięte szkice: {count} ({named}). Aby opublikować szkic, usuń z niego wiersz status: draft."
publish.example-left-in: Na stronie wciąż jest zmyślony przykład. Zanim ją wyślesz, usuń plik {file} i zbuduj ją ponownie.
publish.go-not-found: ta kopia programu potrzebuje Go do skompilowania kalkulatora, a polecenia go nie ma w PATH; zainstaluj Go albo użyj gotowego wydania programu, które go nie wymaga

publish.ask-replace-files: "Strona zajęłaby miejsce plików, których nie wysłał program taryfy albo które ktoś zmienił: {names}. Mogą należeć do innej witryny. Zastąpić je?"
publish.files-in-the-way: "strony nie wysłano, bo zajęłaby miejsce plików, których nie wysłał program taryfy albo które ktoś zmienił: {names}"
publish.ask-password: Hasło konta {user} na serwerze {host}
publish.needs-password: serwer {host} wymaga hasła konta {user}
publish.wrong-password: "serwer {host} odrzucił login {user}: błędna nazwa lub hasło"
publish.ask-password-again: Serwer odrzucił hasło. Hasło konta {user} na serwerze {host}
publish.no-keyring: "Hasło nie zostało zapamiętane: systemowy magazyn haseł jest niedostępny."
publish.not-a-plain-file: "{name} nie jest zwykłym plikiem"
publish.server-busy: serwer {host} jest zajęty albo nie przyjmuje więcej połączeń ({said}); zamknij inne programy FTP i spróbuj ponownie
publish.data-connection-failed: połączenie danych z serwerem {host} się nie powiodło ({said}); jeśli to się powtórzy, spróbuj sftp://
publish.ftps-refused: serwer odmówił ({said}); na koncie może brakować miejsca albo uprawnień
publish.only-plain-ftp: serwer {host} oferuje tylko zwykłe FTP, które ujawniłoby hasło, więc niczego nie wysłano; spróbuj sftp:// albo poproś dostawcę hostingu o włączenie FTPS
publish.tls-failed: "nie można uzgodnić szyfrowania z serwerem {host}: {cause}"
publish.refused-login: "serwer {host} odrzucił login {user}: {cause}"
publish.passive-mode-blocked: nie można otworzyć połączenia danych FTP z {address}; zapora może blokować tryb pasywny, więc spróbuj sftp://
publish.cannot-write: "nie można zapisać {path}: {cause}"
publish.cannot-read: "nie można odczytać {path}: {cause}"
publish.disk-full: dysk jest pełny
publish.in-the-way: "{path} zajmuje potrzebne miejsce, a nie pochodzi z programu taryfy; przenieś go, usuń albo wybierz inny folder wynikowy"
publish.identity-not-saved: "Nie udało się zapamiętać serwera: {cause}."
publish.identity-changed: tożsamość serwera {host} się zmieniła, więc niczego nie wysłano. Ktoś może się pod niego podszywać; zapytaj dostawcę hostingu, czy to jego {what}, odcisk {fingerprint}
publish.ask-trust: To pierwsze połączenie z serwerem {host}. Przedstawia on {what}, o odcisku {fingerprint}. Odcisk potwierdzi dostawca hostingu. Zaufać temu serwerowi?
publish.not-trusted: serwer {host} nie jest jeszcze zaufany, więc niczego nie wysłano. Przedstawia on {what}, o odcisku {fingerprint}
publish.certificate-invalid: certyfikat dla {names:quoted}, podpisany samodzielnie, wygasły albo od nieznanego wystawcy
publish.certificate-for-other-name: "ważny certyfikat, ale na inną nazwę: {names:quoted}"
publish.server-not-found: nie można znaleźć serwera {host}; sprawdź jego nazwę i połączenie z internetem
publish.cannot-connect: nie można połączyć się z {address}; sprawdź nazwę serwera i port oraz czy połączenia nie blokuje zapora
publish.wrong-protocol: "{address} nie odpowiada jak serwer {protocol}; sprawdź port albo spróbuj {other}://"
publish.stopped-answering: serwer {host} przestał odpowiadać
publish.connection-lost: połączenie z serwerem {host} zostało przerwane
publish.output-unnamed: folder wynikowy nie ma nazwy
publish.output-overlaps-sources: folder wynikowy {out} pokrywa się ze źródłami strony w {folder}; wybierz osobny folder, na przykład public
publish.ask-create-folder: Na serwerze nie ma folderu {root}. Utworzyć go?
publish.no-folder: nie ma folderu {wanted} na serwerze {host}
publish.folders-nearby: "{problem}; w {near} są foldery: {names}"
publish.server-full: serwer nie przyjął pliku, najpewniej dlatego, że na koncie skończyło się miejsce
publish.no-sftp: serwer {host} przyjął login, ale nie udostępnia temu kontu SFTP
publish.sftp-refused: serwer odmówił; na koncie może brakować miejsca albo uprawnień
publish.no-key-accepted: serwer {host} nie przyjmuje dla konta {user} hasła ani żadnego z Twoich kluczy SSH; wskaż plik właściwego klucza w zmiennej TARYFY_SSH_KEY
publish.outdated-encryption: serwer {host} oferuje tylko przestarzałe szyfrowanie
publish.bad-private-key: "nie można użyć {file} jako klucza prywatnego w formacie OpenSSH: {cause}"
publish.ask-passphrase: Hasło do klucza {file}
publish.wrong-passphrase: brak hasła do klucza {file} albo jest ono błędne
publish.key-type: klucz typu {type}
publish.ftp-refused: zwykłe FTP wysłałoby hasło bez szyfrowania; zacznij adres od ftps:// albo sftp://
publish.bad-target: podaj folder, plik o nazwie zakończonej na .zip, sftp://login@serwer/folder albo ftps://login@serwer/folder
publish.password-in-address: usuń hasło z adresu; program o nie zapyta albo weźmie je ze zmiennej TARYFY_PASSWORD
publish.login-missing: "w adresie brakuje loginu: {kind}://login@serwer/folder"
publish.bad-port: po nazwie serwera i dwukropku podaje się numer portu; przed folderem postaw ukośnik

publish.open-preview-on-loopback: Otwórz podgląd pod adresem 127.0.0.1 lub localhost.
publish.no-such-page: Nie ma takiej strony
publish.preview-has-errors: Strona zawiera błędy
publish.preview-will-reload: Popraw je i zapisz plik, a strona odświeży się sama.
publish.preview-drafts: "Szkice, które nie zostaną opublikowane: {count}"
publish.port-in-use: port {port} jest już zajęty; zamknij program, który go używa, albo wybierz inny opcją --port
publish.cannot-listen: "nie można otworzyć portu {port}: {cause}"
publish.errors-mended: Błędy zostały poprawione.
publish.cannot-watch: "nie można śledzić zmian w {folder}: {cause}"

publish.target-unknown: nie wiadomo jeszcze, dokąd wysłać tę stronę
publish.dry-run-done: "Próba: w {target} niczego nie zmieniono. Pliki do wysłania: {written}, bez zmian: {unchanged}, do usunięcia: {removed}."
publish.upload-done: "Strona jest na serwerze, w {target}. Pliki wysłane: {written}, bez zmian: {unchanged}, usunięte: {removed}."
publish.writing-done: "Strona jest w {target}. Pliki zapisane: {written}, bez zmian: {unchanged}, usunięte: {removed}."
publish.copies-kept: Kopie zastąpionych plików są w folderze {kept}.
publish.not-verified: "Nie udało się sprawdzić strony publicznej: {cause}."
publish.compiling-engine-for-preview: Trwa kompilowanie kalkulatora rachunku z Go do WebAssembly. Dzieje się to tylko raz i może potrwać minutę; ceny można już przeglądać.
publish.engine-ready: Kalkulator jest gotowy.
publish.bad-saved-target: "publish_to w pliku {settings-file}: {cause}"
publish.bad-base-url: podaj pełny adres strony, np. https://example.org/woda/
publish.settings-not-saved: "Nie udało się zapisać ustawień strony: {cause}."
publish.target-and-address-saved: Miejsce publikacji i adres zapamiętano w ustawieniach strony.
publish.target-saved: Miejsce publikacji zapamiętano w ustawieniach strony.
publish.address-saved: Adres zapamiętano w ustawieniach strony.
publish.connecting-again: Ponowne łączenie
publish.upload-unfinished: "wysyłanie nie dobiegło końca: {cause}. Dokończy je ponowna publikacja"
publish.publishing-will-ask: "Przy publikacji padnie pytanie: {text}"
publish.connecting: Łączenie z serwerem {host}
publish.comparing-files: Porównywanie plików
publish.sending-files: Wysyłanie plików
publish.moving-files-in: Umieszczanie plików

publish.and-more: "{path} i inne ({count})"
publish.policy-blocks: "Nagłówek Content-Security-Policy serwera blokuje to, czego potrzebują strony i kalkulator. Poproś administratora, aby zezwolił na: {detail}"
publish.served-damaged: "Serwer wysyła uszkodzony plik, przez co kalkulator może nie działać: {which}. Opublikuj ponownie; jeśli to nie pomoże, serwer zmienia pliki przy wysyłaniu."
publish.served-error-page: "Zamiast pliku serwer wysyła stronę błędu lub inną stronę, oznaczoną jako powodzenie (200): {which}. Jeśli plik został opublikowany, jego adres przechwytuje reguła przepisywania albo zapora."
publish.served-error: "Serwer odpowiada błędem {detail} dla: {which}. Poproś administratora o sprawdzenie uprawnień plików i reguł serwera."
publish.engine-not-served: "Kalkulator nie uruchomi się bez: {which}. Jeśli ponowna publikacja nie pomoże, poproś administratora serwera, aby pozwolił wysyłać pliki z końcówką .gz."
publish.wrong-content-type: "Serwer podaje błędny Content-Type, {detail:quoted}, więc przeglądarki nie użyją: {which}."
publish.wrong-charset: Serwer podaje, że strony mają kodowanie {detail}, co psuje polskie litery. Poproś administratora o ustawienie UTF-8.
publish.site-server-not-found: nie można znaleźć serwera strony {address}; sprawdź adres i połączenie z internetem
publish.site-certificate-invalid: strona {address} ma certyfikat, który przeglądarki odrzucą; zgłoś to dostawcy hostingu
publish.redirect-loop: adres {address} przekierowuje w kółko
publish.does-not-answer: strona {address} nie odpowiada
publish.site-current: "Pod adresem {address} jest aktualna strona. Sprawdzone pliki: {checked}."
publish.site-from-earlier-day: Pod adresem {address} jest strona zbudowana {built-on}. Taryfy są te same, a strony idą za zegarem czytelnika; opublikuj ponownie, aby także pliki z danymi i strony bez JavaScriptu pokazywały dzisiejszy stan.
publish.site-current-but-broken: Pod adresem {address} są aktualne pliki, ale serwer nie pozwala im poprawnie działać.
publish.site-not-there: Pod adresem {address} nie ma tej strony. Sprawdź ten adres oraz to, czy strona trafia do folderu, który jest pod nim widoczny.
publish.site-stale: "Pod adresem {address} nie ma aktualnej strony. Sprawdzone pliki: {checked}, nieaktualne: {stale}, brakujące: {missing}."

publish.base-url-unknown: publiczny adres strony nie jest znany
publish.checking-public-site: Sprawdzanie strony publicznej

publish.stored-incomplete: serwer przyjął plik, ale nie ma go w całości; na koncie mogło skończyć się miejsce
publish.unsafe-file-name: "strona nie może zawierać pliku {path:quoted}: nazwa jest niebezpieczna, zastrzeżona lub niedozwolona w Windows"
publish.path-taken-twice: dwie części strony potrzebują ścieżki {path:quoted}
publish.names-collide: "{path:quoted} i {other:quoted} to w Windows lub macOS ta sama nazwa; zmień jedną z nich"
publish.changed-while-sent: plik {path} zmienił się w trakcie wysyłania; opublikuj ponownie
publish.taken-over: inny komputer zaczął publikować w tym samym folderze, więc to wysyłanie zostało przerwane; opublikuj ponownie, gdy tamto się skończy
publish.partly-updated: "{err}; strona jest zaktualizowana częściowo ({cause}), więc zbuduj ją ponownie"
