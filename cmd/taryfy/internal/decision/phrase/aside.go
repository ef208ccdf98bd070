package phrase

import "strings"

// Aside is a kind of amount that is printed with the prices but is not one.
type Aside int

// The amounts that are no group's price or standing charge.
const (
	Indicator Aside = iota + 1
	Surcharge
	Fee
	Subsidy
	Previous
	Part
	Total
	Derived
	OtherService
	Tiered
	ExtraMeter
	PerPerson
	Example
)

const exampleWording = `przyklad(?:\b|ow[aoy]\b)|\bnp\.|przy zuzyciu \d|rachunek .*wynies|\brodzin[ay]\b|zl (?:wiecej|mniej)|\d[^=]{0,12}[x×*] ?\d[^=]*=`

var example = compile(exampleWording)

// IsExample reports whether a sentence works out somebody's bill.
func IsExample(sentence string) bool { return example.MatchString(Fold(sentence)) }

var (
	asideClues = []clue[Aside]{
		when(Indicator, `wskaznikow[ae]|cen\w* wsk(?:azn)?\.|koszt\w* (?:oczyszcz|wytworz|produkc|wydoby|uzdatn|zakup|energi)|cen\w* sredni|sredni\w* (?:cen|rachun|zuzyc)|przychod|wielkosc (?:zuzycia|sprzedazy)|^(?:roczn\w+ |planowan\w+ )?(?:sprzedaz|ilosc|liczba|norma|koszty|wspolczynnik)\b|^(?:roczne )?zuzycie(?: wody)?(?:$| [(\[w]| m3)|^(?:\w+ ){0,2}(?:marza|amortyzacja|zysk|wynik|koszt|wskaznik|udzial)\b(?:$| [^\d])|^sredni[ao]$|przecietna norma|za uslug\w+ wodn`),
		when(PerPerson, `/ ?(?:1 )?(?:os(?:ob|\b)|mieszkanca)|(?:od|za|na) (?:1 |jedn\w+ )?osob[ye]|\bos(?:ob[aey]|\.) ?/`),
		when(Example, exampleWording+`|wnioskowal|dla porownania|(?:sasiedni|oscienn)\w* (?:gmin|miast)|(?:gmin|miast)\w* (?:sasied|oscien)|w innych (?:gmin|miast)`),
		when(Surcharge, `przekrocz|dopuszczaln\w+ (?:wartos|stezen|wskaznik)|\bm?g ?/ ?(?:l|dm3|m3)\b|/ ?kg\b|zanieczyszcz|oplat\w* (?:dodatkow|podwyzszon)|\bkar[ay]\b`),
		when(Fee, `przylaczeni|podlaczeni|przylaczeniow|(?:prob|badani|warunk)\w* techniczn|plombow|wymian\w* wodom|montaz|wezwani|upomnieni|odsetk|kapital|skarbow|rachunek bankowy|jednorazow|(?:^|/ ?)(?:godz\.?|godzin[ae]|r-?g|rbh|km|kurs|mb|kpl\.?)[)\]]?$`),
		when(Subsidy, `doplat|doplac|dotacj|dofinansow|bonifikat|\bulg[aiee]|(?:placon|ponoszon)\w* przez|do zaplaty przez|\bplaci\b`),
		when(Previous, `dotychczas|poprzedni|\bdotad|\bobecn(?:a|e|ie)\b|\bstar[aey] (?:cen|staw|taryf)|przed (?:zmian|podwyzk)|w dniu zlozenia|^(?:taryfa obowiazujaca|obowiazujaca taryfa)$|\bbyl[ao]\b|wynosil|wczesniej|archiwal|traci moc`),
		when(Derived, `^(?:zmiana|wzrost|podwyzka|spadek)(?: cen\w*| oplat\w*| staw\w*)?(?: netto| brutto)?(?: w| o)? ?(?:$|[(\[%]|zl|r/r|do |wobec|stosunku)|roznica|^rachunek|\bza (?:[2-9]|\d\d+) ?m3|dynamika|[^\d ] ?%|^%|procentow|\bo$|^(?:kwota |stawka |wartosc )?(?:podat\w+ )?(?:\d+ ?% )?vat\b[^a-z]*(?:zl|pln)?(?:/m3)?\W*$|^podatek\b|^w tym vat`),
		when(OtherService, `opadow|roztopow|deszczow|dowozon|dowiezion|asenizac|nieczystosc|szamb|hurtow(?:a|y|ej|ego|o)\b(?:$|[^ ]| [^i])|odpad(?:y|ow)|ciepl(?:o|a|ej)\b`),
		when(Tiered, `\b(?:do|powyzej|ponad) (?:[2-9]|\d[\d,]+) ?m3(?:$|[^/]|/[^h])|sezon`),
	}
	// Wording that names an aside only to say that this is not one.
	notAside   = compile(`(?:\bbez|przed|nie (?:uwzglednia|zawiera|obejmuj)\w*) (?:uwzglednieni\w+ )?doplat|dotychczas\w*(?: \w+){0,3} now|now\w+ .*dotychczas`)
	extraMeter = compile(`wodomierz\w* (?:dodatkow|ogrodow)|(?:dodatkow|kolejn)\w+ wodomierz|podlicznik`)
	mainMeter  = compile(`glown|\bbez |\bz (?:wodom|dodatk|podlicz)`)
	partWords  = compile(`gotowos|odczyt|rozliczeni[ae]\b`)
	partLead   = compile(`(?:^|\bza |z tytulu |skladnik |[:(-] ?)(?:utrzymani\w+ (?:w )?)?(?:gotowos|odczyt|rozliczeni[ae](?:$| nalez| [(\[z]|\)))`)
	totalWords = compile(`\b(?:razem|lacznie|laczna|suma|ogolem)\b|woda ?\+ ?sciek`)
)

func asideOf(folded string) Aside {
	folded = notAside.ReplaceAllString(folded, "")
	aside := firstMeaning(asideClues, folded)
	switch {
	case aside != 0:
		return aside
	case extraMeter.MatchString(folded) && !mainMeter.MatchString(folded):
		return ExtraMeter
	case strings.HasPrefix(folded, "w tym"), partLead.MatchString(folded) && isPart(folded):
		return Part
	case totalWords.MatchString(folded) && !standingWords.MatchString(folded):
		return Total
	}
	return 0
}

// isPart tells some parts of a standing charge from a list of what it covers.
func isPart(folded string) bool {
	parts := len(partWords.FindAllString(folded, 3))
	return parts == 1 || parts == 2 && strings.HasPrefix(folded, "za ")
}
