# Around the amount
answer.whose.both: "Dla kogo: {name}. Woda i ścieki; grupy {groups}."
answer.whose.water: "Dla kogo: {name}. Woda, bez kanalizacji; grupa {groups}."
answer.whose.sewage: "Dla kogo: {name}. Same ścieki, bez wody; grupa {groups}."
answer.whose.two: "{water} (woda); {sewage} (ścieki)"
answer.whose.neither: Tylko inne usługi z cennika, bez wody i ścieków z sieci.
answer.period: "w cenach z {period}.\_okresu taryfy"
answer.each: "Przyjmujemy {each:number}\_m³ na osobę miesięcznie."
answer.yearly: "{year:money} rocznie"
note.several_groups: Do takiego odbiorcy pasuje kilka grup. Sprawdź, czy ta jest Twoja.
