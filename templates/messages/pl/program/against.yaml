against.part-unread: części decyzji nie udało się odczytać, więc jej cen nie sprawdzono ({place})
against.no-prices-read: w decyzji nie udało się odczytać żadnej ceny, więc niczego nie sprawdzono
against.other-start: według decyzji ceny obowiązują od {start}, a nie od {own}
against.other-periods: w decyzji okresy mają po {periods} mies., a nie {own}
against.some-months-only: ceny znaleziono tylko dla miesięcy od {offset} do {end}, więc pozostałych nie sprawdzono
against.basis-not-stated: decyzja nie mówi, czy ceny są netto, czy brutto, więc tego nie sprawdzono
against.other-basis: w pliku ceny są podane jako {basis}, a w decyzji te kwoty to {other-basis}, na przykład {value} ({place})
against.gross: brutto
against.net: netto
against.fee-missing: w pliku brakuje opłaty „{name}” w kwocie {value} ({place})
against.value-not-found: w decyzji nie znaleziono kwoty {value}
against.group-missing: w pliku brakuje grupy „{title}”, która według decyzji płaci {value} ({place})
against.charge-missing: w pliku brakuje {charge}; według decyzji to {value} ({place})
against.other-billing-months: według decyzji rachunek obejmuje {billing-months} mies., a nie {own} ({place})
against.due-each-month: według decyzji {value} płaci się co miesiąc, a nie za rachunek; wpisz tę kwotę jako per_month ({place})
against.due-each-bill: według decyzji {value} płaci się za rachunek, a nie co miesiąc; wpisz tę kwotę jako per_bill ({place})
against.one-period-only: decyzja podaje tylko jedną kwotę {charge}, więc dalszych okresów nie sprawdzono
against.price-differs: "{key} w okresie {period} to {value}, a {message}"
against.price-unread: decyzji nie udało się w tym miejscu odczytać, więc kwoty nie sprawdzono ({place})
against.price-in-doubt: w decyzji jest chyba {value}; ten odczyt jest niepewny, więc kwoty nie sprawdzono ({place})
against.decision-has: w decyzji jest {value} {basis} ({place})
against.stands-elsewhere: "{message}; {value} to w niej {role}"
against.water: woda
against.sewage: ścieki
against.role: "{service}, „{title}”, {kind} {basis}, okres {period}"
against.role-unchecked: "{charge} {value} jest w decyzji, ale nie sprawdzono, czego tam dotyczy ({place})"
against.no-such-charge: decyzja nie ma takiej kwoty {charge}; {value} to w niej {role} ({place})
against.charge-not-found: kwoty {charge} {value} nie znaleziono w decyzji
