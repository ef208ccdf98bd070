common.labelled: "{label}: {text}"
common.more-warnings: "Dalsze ostrzeżenia, które pokaże taryfy check: {list}.\n"
common.no-such-file: nie ma takiego pliku ani folderu
common.permission-denied: brak uprawnień
common.warning: "ostrzeżenie: {text}"
