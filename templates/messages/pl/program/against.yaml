against.part-decision-could-not-read: części decyzji nie udało się odczytać, więc jej cen nie sprawdzono ({place})
against.no-prices-could-read-decision: w decyzji nie udało się odczytać żadnej ceny, więc niczego nie sprawdzono
against.decisions-prices-begin-not: według decyzji ceny obowiązują od {start}, a nie od {start2}
against.decisions-periods-months-not: w decyzji okresy mają po {periods} mies., a nie {periods2}
against.prices-found-only-months-others: ceny znaleziono tylko dla miesięcy od {offset} do {end}, więc pozostałych nie sprawdzono
against.decision-does-not-say-whether: decyzja nie mówi, czy ceny są netto, czy brutto, więc tego nie sprawdzono
against.file-calls-prices-decision-these: w pliku ceny są podane jako {basis}, a w decyzji te kwoty to {basis2}, na przykład {value} ({place})
against.gross: brutto
against.net: netto
against.file-lacks-decisions-fee: w pliku brakuje opłaty „{name}” w kwocie {value} ({place})
against.not-found-decision: w decyzji nie znaleziono kwoty {value}
against.file-lacks-decisions-group-pays: w pliku brakuje grupy „{title}”, która według decyzji płaci {value} ({place})
against.file-lacks-decision-sets: w pliku brakuje {charge}; według decyzji to {value} ({place})
against.decision-bill-covers-months-not: według decyzji rachunek obejmuje {billing-months} mies., a nie {own} ({place})
against.decision-due-each-month-not: według decyzji {value} płaci się co miesiąc, a nie za rachunek; wpisz tę kwotę jako per_month ({place})
against.decision-due-each-bill-not: według decyzji {value} płaci się za rachunek, a nie co miesiąc; wpisz tę kwotę jako per_bill ({place})
against.decision-gives-one-only-later: decyzja podaje tylko jedną kwotę {charge}, więc dalszych okresów nie sprawdzono
against.period: "{key} w okresie {period} to {value}, a {message}"
against.decision-could-not-read-unchecked: decyzji nie udało się w tym miejscu odczytać, więc kwoty nie sprawdzono ({place})
against.decision-seems-reading-doubt-amount: w decyzji jest chyba {value}; ten odczyt jest niepewny, więc kwoty nie sprawdzono ({place})
against.decision: w decyzji jest {value} {basis} ({place})
against.stands: "{message}; {value} to w niej {role}"
against.water: woda
against.sewage: ścieki
against.role: "{service}, „{title}”, {kind} {basis}, okres {period}"
against.decision-role-unchecked: "{charge} {value} jest w decyzji, ale nie sprawdzono, czego tam dotyczy ({place})"
against.decision-no-such-stands: decyzja nie ma takiej kwoty {charge}; {value} to w niej {role} ({place})
against.charge-not-found: kwoty {charge} {value} nie znaleziono w decyzji
