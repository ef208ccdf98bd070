# Accessibility declaration
page.a11y.title: Deklaracja dostępności
page.a11y.publisher: Wydawca tej witryny
page.a11y.commits: zobowiązuje się zapewnić dostępność swojej
page.a11y.scope: strony internetowej
page.a11y.act: "zgodnie z ustawą z dnia 4 kwietnia 2019\_r. o dostępności cyfrowej stron internetowych i aplikacji mobilnych podmiotów publicznych."
page.a11y.absent: Wydawca tej witryny nie złożył jeszcze deklaracji dostępności.
page.a11y.site: "Deklaracja dotyczy strony:"
page.a11y.published: Data publikacji strony internetowej
page.a11y.updated: Data ostatniej istotnej aktualizacji
page.a11y.prepared: Data sporządzenia deklaracji
page.a11y.not_given: Wydawca nie podał tej informacji.
page.a11y.status: Stan dostępności cyfrowej
page.a11y.status.unknown: Wydawca nie podał jeszcze, w jakim stopniu strona spełnia wymagania ustawy o dostępności cyfrowej.
page.a11y.status.full: "Ta strona internetowa jest w pełni zgodna z załącznikiem do ustawy z dnia 4 kwietnia 2019\_r. o dostępności cyfrowej stron internetowych i aplikacji mobilnych podmiotów publicznych."
page.a11y.status.partial: "Ta strona internetowa jest częściowo zgodna z załącznikiem do ustawy z dnia 4 kwietnia 2019\_r. o dostępności cyfrowej stron internetowych i aplikacji mobilnych podmiotów publicznych z powodu niezgodności lub wyłączeń wymienionych poniżej."
page.a11y.status.none: "Ta strona internetowa jest niezgodna z załącznikiem do ustawy z dnia 4 kwietnia 2019\_r. o dostępności cyfrowej stron internetowych i aplikacji mobilnych podmiotów publicznych z powodu niezgodności lub wyłączeń wymienionych poniżej."
page.a11y.limitations: Niedostępne treści
page.a11y.preparation: Przygotowanie deklaracji dostępności i jej aktualizacja
page.a11y.contact: Informacje zwrotne i dane kontaktowe
page.a11y.person: Kontakt
page.a11y.email: E-mail
page.a11y.phone: Telefon
page.a11y.procedure: Obsługa wniosków i skarg związanych z dostępnością
page.a11y.request: Możesz zażądać, aby podmiot publiczny udostępnił tę stronę lub jej część w dostępnej postaci. Napisz, o którą stronę chodzi i jak się z Tobą skontaktować. Podmiot ma na to 7 dni; jeśli nie zdąży, musi podać nowy termin, nie dłuższy niż 2 miesiące, a gdy to niemożliwe, zaproponować inny sposób dostępu.
page.a11y.complaint: Jeśli podmiot odmówi, możesz złożyć do niego skargę. Możesz też zwrócić się do Rzecznika Praw Obywatelskich.
page.a11y.architecture: Dostępność architektoniczna
page.a11y.communication: Dostępność komunikacyjno-informacyjna
page.a11y.would_cover: Poniższe informacje dotyczą
page.a11y.reviewed: Data ostatniego przeglądu deklaracji
page.a11y.assessment: Sposób oceny dostępności
page.a11y.ombudsman: Strona Rzecznika Praw Obywatelskich
page.a11y.other: Pozostałe informacje
page.a11y.seat: Siedziba
page.a11y.address: Adres
page.a11y.sign_language: Tłumacz języka migowego
