package tables

import (
	"slices"
	"strings"
	"unicode"
)

// role is the part of the model that a heading or a variable names.
type role string

const (
	noRole         role = ""
	startRole      role = "start"
	stopRole       role = "end"
	transitionRole role = "transitions"
	emissionRole   role = "emissions"
)

// wordsOf returns the lower-case words of a heading or of a name such as start_p.
func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

func isOneOf(word, choices string) bool {
	return word != "" && !strings.Contains(word, " ") && strings.Contains(" "+choices+" ", " "+word+" ")
}

func mentions(text, stems string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(strings.Fields(stems), func(stem string) bool { return strings.Contains(text, stem) })
}

// fillers are the words of a heading or a corner cell that do not say which table it is.
const fillers = "p prob probs probability probabilities matrix mat table vector distribution model the of and for hmm hidden " +
	"from to given state states tag tags word words symbol symbols current next previous prev row column t i j ij ik k o w q log self"

func roleOfWord(word string) role {
	switch {
	case mentions(word, "transit transmat transprob") || isOneOf(word, "trans tp"):
		return transitionRole
	case mentions(word, "emis emit observ likelihood output") || isOneOf(word, "obs ep sensor lexical"):
		return emissionRole
	case mentions(word, "start initial prior") || isOneOf(word, "pi π init begin"):
		return startRole
	case isOneOf(word, "end final stop terminal termination"):
		return stopRole
	}
	return noRole
}

// roleOf returns the first part of the model that a text names. Rabiner's
// letters A and B count only where nothing but fillers stands beside them.
func roleOf(text string) role {
	words := slices.DeleteFunc(wordsOf(text), func(word string) bool { return isOneOf(word, fillers) })
	for _, word := range words {
		if roleOfWord(word) != noRole {
			return roleOfWord(word)
		}
	}
	switch strings.Join(words, " ") {
	case "a":
		return transitionRole
	case "b":
		return emissionRole
	}
	return noRole
}

// isHeading reports whether a text says which table follows, and nothing more.
func isHeading(text string) bool {
	for _, word := range wordsOf(text) {
		if roleOfWord(word) == noRole && !isOneOf(word, fillers+" a b") {
			return false
		}
	}
	return roleOf(text) != noRole && !strings.ContainsAny(strings.TrimLeft(text, "123456789. "), "0123456789")
}

// isCorner reports whether a header's first cell is surely not the name of a column.
func isCorner(text string) bool {
	words := wordsOf(text)
	if len(words) == 1 && (roleOfWord(words[0]) != noRole || isOneOf(words[0], "state states tag tags")) {
		return true
	}
	dividesAxes := len(text) > 1 && strings.ContainsAny(text, `\→↓|`)
	return len(words) > 1 && isHeading(text) || dividesAxes || strings.Join(words, " ") == "from to"
}

func bare(name string) string {
	return strings.ToLower(replaceEach(name, " ", "", "_", "", "⟨", "<", "⟩", ">"))
}

func isStartName(name string) bool {
	return roleOf(name) == startRole || isOneOf(bare(name), "<s> <b> bos <bos> [bos] sos <sos> q0 s0 q₀ ^ * # ###")
}

func isStopName(name string) bool {
	return roleOf(name) == stopRole || isOneOf(bare(name), "</s> <e> <\\s> eos <eos> [eos] qf $ # ###")
}

func isBoundaryName(name string) bool { return isStartName(name) || isStopName(name) }

// newList returns a list of names, or nil if its title says neither states nor symbols.
func newList(title string, line int, names []string) *nameList {
	ofSymbols := mentions(title, "obs symbol vocab word alphabet emis output visible") || isOneOf(title, "V O")
	if !ofSymbols && !mentions(title, "state tag label hidden") && !isOneOf(title, "Q S") {
		return nil
	}
	return &nameList{title: title, line: line, names: names, ofStates: !ofSymbols}
}

// replaceEach applies pairs of old and new in turn. A strings.Replacer would add to the download.
func replaceEach(text string, pairs ...string) string {
	for i := 0; i < len(pairs); i += 2 {
		text = strings.ReplaceAll(text, pairs[i], pairs[i+1])
	}
	return text
}

// boundaryRole says whether a name is the start's, the end's or neither.
func boundaryRole(name string) role {
	switch {
	case isStartName(name):
		return startRole
	case isStopName(name):
		return stopRole
	}
	return noRole
}
