package phrase

// Traits is what a group's description says, in the words of the tariff format.
type Traits struct {
	Customers, Metering []string
	Invoice, Services   string
	BillingMonths       int
}

var (
	customerClues = []clue[string]{
		when("household", `gospodarstw\w* domow|gosp\. ?dom|indywidualn|mieszkanc|ludnosci|osob\w* fizyczn`),
		when("housing", `wspolnot|spoldzielni\w* mieszk|zarzadc`),
		when("farm", `gospodarstw\w* roln|rolnic|rolnik`),
		when("business", `podmiot\w* gospodarcz|dzialalnosc\w* gospodarcz|przemysl|\bfirm|handl|handel|produkc|przedsiebiorc|zaklad\w* uslug|sklep`),
		when("public", `uzytecznosci publiczn|szkol|instytucj|administracji|\burzed(?:y|ow)|jednost\w+ budzet|podmiot\w* publiczn|oswiat`),
		when("municipal", `art\.? ?22|przeciwpozar|\bp\.? ?poz\b|fontann`),
	}
	meteringClues = []clue[string]{
		when("main", `wodomierz\w* glown`),
		when("flat", `wodomierz\w* lokalow|punk\w+ czerpaln\w+ (?:wody )?w lokal|w lokalach w budynk|z lokali w budynk`),
		when("norms", `\bnorm|ryczalt|bez wodomierza`),
		when("device", `urzadze\w+ pomiarow|przeplywomierz`),
		when("report", `sprawozda|meldun|deklaracj`),
	}
	invoiceClues = []clue[string]{
		when("paper", `papierow|tradycyjn`),
		when("electronic", `\be-? ?faktur|elektroniczn`),
	}
	servicesClues = []clue[string]{
		when("single", `nie (?:swiadczy|korzysta\w*) (?:z )?uslug|(?:tylko|wylacznie|jedynie) (?:z )?(?:uslug\w* )?(?:zbiorow\w+ )?(?:wod|sciek|zaopatrz|odprowadz|dostaw)|jednej uslugi`),
		when("both", `(?:rowniez|takze|jednoczesnie) (?:z )?uslug|\bobu uslug|\bobie uslugi|dwoch uslug`),
	}
	// What a description rules out must not be read as what it covers.
	exception = compile(`(?:z wylaczeniem|z wyjatkiem|oprocz|inn\w+ niz|\bpoza\b|niebedac\w+|nieprowadzac\w+|nie prowadzac\w+)[^,;)]*`)
	anyone    = compile(`wszys(?:cy|tk)\w* (?:taryfow\w+ )?(?:odbiorc|grup)|kazd\w+ (?:odbiorc|grup)`)
	people    = compile(`^odbiorcy|pozostal|\bpodmiot|gospodarstw(?:a|om|ach)?\b|\bcele\b|\bcelow\b|budynk|^gmina\b`)

	billingWords = compile(`okres\w* (?:rozl|obrach)|rozlicz|cykl|fakturow`)
	feeWords     = compile(`\w+ (?:stawk\w+ )?oplat\w+ abonam\w+|\w+ (?:norm|zuzyci|ryczalt)\w*|(?:zl|zlotych) ?/[^ ]*|na miesiac`)
	billingCount = compile(`\b(\d{1,2}) ?-? ?(?:mio |cio |ro )?miesieczn|(?:\bco|wynosi|rozliczeniow\w+:?(?: ?-)?) ?\(?(\d{1,2}) ?` + monthWord)
	billingClues = []clue[int]{
		when(1, `\b(?:jedno)?miesieczn|(?:co|wynosi) (?:jeden )?miesiac`),
		when(2, `dwu ?miesieczn|(?:co|wynosi) dwa miesiace`),
		when(3, `trzy ?miesieczn|kwarta|(?:co|wynosi) trzy miesiace`),
		when(4, `cztero ?miesieczn|(?:co|wynosi) cztery miesiace`),
		when(6, `polroczn|szescio ?miesieczn|co pol roku`),
		when(12, `\broczn|dwunasto ?miesieczn|raz w roku`),
	}
)

// TraitsOf reads a group's description.
func TraitsOf(description string) Traits {
	folded := exception.ReplaceAllString(Fold(description), "")
	return Traits{
		Customers: everyMeaning(customerClues, folded), Metering: everyMeaning(meteringClues, folded),
		Invoice: only(everyMeaning(invoiceClues, folded)), Services: firstMeaning(servicesClues, folded),
		BillingMonths: BillingMonths(folded),
	}
}

func only[T any](values []T) (value T) {
	if len(values) == 1 {
		return values[0]
	}
	return value
}

// BillingMonths returns the one billing period that folded text states, or 0.
func BillingMonths(folded string) int {
	if !billingWords.MatchString(folded) {
		return 0
	}
	folded = feeWords.ReplaceAllString(folded, "")
	if m := billingCount.FindStringSubmatch(folded); m != nil && atoi(m[1]+m[2]) <= 12 {
		return atoi(m[1] + m[2])
	}
	return only(everyMeaning(billingClues, folded))
}

// NamesCustomers reports whether a text says who is charged.
func NamesCustomers(text string) bool {
	folded := Fold(Unlisted(text))
	return people.MatchString(folded) || anyone.MatchString(folded) || firstMeaning(customerClues, folded) != ""
}

// NamesEveryone reports whether a text speaks of all customers or all groups.
func NamesEveryone(text string) bool { return anyone.MatchString(Fold(text)) }
