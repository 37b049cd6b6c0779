package corpus

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// shape is what a field looks like, out of context.
type shape int

const (
	symbolShape shape = iota // , or $
	tagShape                 // NN, vbd, np-tl, noun
	wordShape                // dog, Paris, 42
	eitherShape              // at, in: English words that are Brown tags too
)

// Tags that could be pronounced, in lower case.
const (
	wordsThatAreTags = "at in to be do bed beg a"
	spokenTags       = "bedz bem ben ber bez dod doz ex od uh ap abn abl abx dti pos ppo nil " +
		"adj adp adv aux cconj conj det intj noun num part pron propn punct punc sconj sym verb prep art " +
		"adjective adverb article conjunction determiner interjection numeral particle preposition pronoun punctuation"
)

func shapeOf(field string) shape {
	core := strings.Trim(field, `.,;:!?"'()[]{}“”‘’`)
	if isNumber(core) {
		return wordShape
	}
	var letters, capitals, others int
	for _, r := range core {
		switch {
		case unicode.IsUpper(r):
			capitals++
		case unicode.IsLetter(r), unicode.IsMark(r):
			letters++
		case r != '\'' && r != '’':
			others++
		}
	}
	switch {
	case letters+capitals == 0:
		return symbolShape
	case letters == 0, capitals > 1, others > 0:
		return tagShape
	case listed(wordsThatAreTags, field):
		return eitherShape
	case listed(spokenTags, strings.ToLower(field)):
		return tagShape
	case isUnpronounceable(core):
		return tagShape
	}
	return wordShape
}

// isUnpronounceable spots ASCII that is one letter, or has no vowel.
func isUnpronounceable(text string) bool {
	isASCII := utf8.RuneCountInString(text) == len(text)
	return isASCII && (len(text) == 1 || !strings.ContainsAny(text, "aeiouyAEIOU"))
}

// shapes counts fields by shape.
type shapes [eitherShape + 1]int

func (s *shapes) add(fields ...string) {
	for _, field := range fields {
		s[shapeOf(field)]++
	}
}

func (s *shapes) mostlyWords() bool {
	return s[wordShape] > s[tagShape] || s[tagShape] == 0 && s[eitherShape] > 0
}

// tagCensus counts the tags in a sample of a file.
type tagCensus struct {
	counts    map[string]int
	total     int
	uppercase int
}

func (c *tagCensus) add(tag string) {
	if c.counts == nil {
		c.counts = map[string]int{}
	}
	c.counts[tag]++
	c.total++
	if strings.ToUpper(tag) == tag && !isNumber(tag) {
		c.uppercase++
	}
}

// strayTag is the fault that isStray finds. It takes the token, its tag and the format.
const strayTag = "%s seems to have no tag, as %s is unlike the others (if it is one, choose the %s format)"

// isStray spots the "or" of an untagged "and/or": a rare word among tags in capitals.
func (c *tagCensus) isStray(tag string) bool {
	mostlyCapitals := 3*c.uppercase >= 2*c.total
	isRare := c.counts[tag] < 3
	if !mostlyCapitals || !isRare {
		return false
	}
	looks := shapeOf(tag)
	return (looks == wordShape || looks == eitherShape) && !c.hasRelative(tag)
}

// hasRelative reports whether a capitalised tag is one of a family, as Fia is beside Fp and Fc.
func (c *tagCensus) hasRelative(tag string) bool {
	if tag[0] < 'A' || tag[0] > 'Z' {
		return false
	}
	for other := range c.counts {
		if other != "" && other[0] == tag[0] && strings.ToUpper(other) != other && shapeOf(other) == tagShape {
			return true
		}
	}
	return false
}
