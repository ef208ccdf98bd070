package document

import (
	"regexp"
	"strconv"
	"strings"
)

const listLevels = 9

// numbering writes out the numbers that Word gives a list's paragraphs. A group's
// whole symbol, such as "Grupa II", may be one.
type numbering struct {
	lists    map[string]*node
	patterns map[string]*node
	counts   map[string]*[listLevels]int // by pattern: lists of one pattern count on from each other
	begun    map[*node]bool
}

func numberingOf(root *node) *numbering {
	n := &numbering{map[string]*node{}, map[string]*node{}, map[string]*[listLevels]int{}, map[*node]bool{}}
	for _, list := range root.all("num") {
		n.lists[list.attr("numId")] = list
	}
	for _, pattern := range root.all("abstractNum") {
		n.patterns[pattern.attr("abstractNumId")], n.counts[pattern.attr("abstractNumId")] = pattern, new([listLevels]int)
	}
	return n
}

func atLevel(parent *node, name string, level int) *node {
	for _, n := range parent.kids()[:min(len(parent.kids()), 10*listLevels)] {
		if n.name == name && n.number("ilvl", -1) == level {
			return n
		}
	}
	return nil
}

var levelNumber = regexp.MustCompile(`%[1-9]`)

// next returns the label of a list's next paragraph.
func (n *numbering) next(id string, level int) string {
	list := n.lists[id]
	pattern := list.child("abstractNumId").attr("val")
	counts := n.counts[pattern]
	if list == nil || counts == nil || level >= listLevels {
		return ""
	}
	form := func(level int) *node {
		if own := atLevel(list, "lvlOverride", level).child("lvl"); own != nil {
			return own
		}
		return atLevel(n.patterns[pattern], "lvl", level)
	}
	start := func(level int) int { return form(level).child("start").number("val", 1) }
	counts[level]++
	clear(counts[level+1:])
	if restart := atLevel(list, "lvlOverride", level).child("startOverride"); restart != nil && !n.begun[restart] {
		n.begun[restart], counts[level] = true, restart.number("val", 1)-start(level)+1
	}
	if form(level).child("numFmt").attr("val") == "bullet" {
		return "-"
	}
	return levelNumber.ReplaceAllStringFunc(form(level).child("lvlText").attr("val"), func(placeholder string) string {
		of := int(placeholder[1] - '1')
		count := counts[of]
		if of != level {
			count = max(count, 1)
		}
		return numeral(start(of)+count-1, wordNumerals[form(of).child("numFmt").attr("val")])
	})
}

var wordNumerals = map[string]string{"upperRoman": "I", "lowerRoman": "i", "upperLetter": "A", "lowerLetter": "a", "none": "-"}

// numeral writes a number in the series that begins with first: I, i, A, a or 1.
func numeral(number int, first string) string {
	var text string
	switch upper := strings.ToUpper(first); {
	case first == "-":
	case upper == "I" && number > 0 && number < 100:
		text = strings.Split(",X,XX,XXX,XL,L,LX,LXX,LXXX,XC", ",")[number/10] + strings.Split(",I,II,III,IV,V,VI,VII,VIII,IX", ",")[number%10]
	case upper == "A" && number > 0 && number < 100:
		text = strings.Repeat(string(rune('A'+(number-1)%26)), 1+(number-1)/26)
	default:
		text = strconv.Itoa(number)
	}
	if first == "i" || first == "a" {
		return strings.ToLower(text)
	}
	return text
}
