package guess

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

// A feature is a kind, then its parts, with a tab between each. Model files
// store weights under these names, so a name must never change its meaning.
const (
	bias        = "b"
	casing      = "c"
	suffix      = "s"
	casedSuffix = "k"
	prefix      = "p"
	shape       = "h"
	length      = "n"
	contains    = "d"
	otherCasing = "o"
	otherTag    = "t"
	withEnding  = "a"
	lessEnding  = "r"
	lastPart    = "l"
	seenAs      = "w"
	seenTimes   = "x"
	seenSuffix  = "y"
)

const longestSuffix, longestCasedSuffix, longestPrefix = 5, 2, 3

// Describe puts a feature into words.
func Describe(feature string) string {
	parts := strings.Split(feature, "\t")
	template := map[string]string{
		bias:        "any rare word",
		casing:      "is $1",
		suffix:      "ends in “$1”",
		casedSuffix: "is $1 and ends in “$2”",
		prefix:      "begins with “$1”",
		shape:       "has the shape $1",
		length:      "has length $1",
		contains:    "contains $1",
		otherCasing: "is $1, and in $2 it is mostly $3",
		otherTag:    "is $1, and in lower case it can be $2",
		withEnding:  "with -$1 added it is mostly $2",
		lessEnding:  "without -$1 it can be $2",
		lastPart:    "ends in a word that is mostly $1",
		seenAs:      "is $1 and was seen as $2",
		seenTimes:   "was seen $1, mostly as $2",
		seenSuffix:  "ends in “$1” and was seen mostly as $2",
	}[parts[0]]
	var pairs []string
	for i, part := range parts {
		pairs = append(pairs, "$"+strconv.Itoa(i), part)
	}
	return strings.NewReplacer(pairs...).Replace(template)
}

// Word is what the guesser is told.
type Word struct {
	Text  string // folded
	Place Place
	// Tags and Counts are what the word itself was seen with, if anything.
	Tags, Counts []int32
}

// extractor lists features into one reused buffer.
type extractor struct {
	lexicon *counts.Counts
	names   []byte
	ends    []int
	scratch []byte
}

// features calls visit with the name of each feature of a word.
func (e *extractor) features(w Word, visit func(name string)) {
	lower, class := strings.ToLower(w.Text), caseClass(w)
	e.add(bias)
	e.add(casing, class)
	e.spelling(w.Text, lower, class)
	e.otherCasings(w.Text, lower, class)
	e.relatives(lower)
	e.flush(visit)
	e.history(w, visit)
}

func (e *extractor) flush(visit func(name string)) {
	names, start := string(e.names), 0
	for _, end := range e.ends {
		visit(names[start:end])
		start = end
	}
	e.names, e.ends = e.names[:0], e.ends[:0]
}

func (e *extractor) add(kind string, parts ...string) {
	e.names = append(e.names, kind[0])
	for _, part := range parts {
		e.names = append(append(e.names, '\t'), part...)
	}
	e.ends = append(e.ends, len(e.names))
}

func caseClass(w Word) string {
	capital, lower := casesOf(w.Text)
	switch {
	case w.Place == Shouted:
		return "shouted"
	case capital && !lower:
		return "all capitals"
	case w.Place == Headline:
		return "in a headline"
	case w.Place == First:
		return "sentence-first"
	case capital:
		return "capitalised"
	}
	return "uncapitalised"
}

func (e *extractor) spelling(word, lower, class string) {
	if strings.ContainsAny(lower, "0123456789") {
		e.add(contains, "a digit")
		lower = strings.Map(zeroDigit, lower)
	}
	if strings.Contains(lower, "-") {
		e.add(contains, "a hyphen")
	}
	if strings.Contains(lower, "@") || strings.Contains(lower, "://") || strings.HasPrefix(lower, "www.") {
		e.add(contains, "an address")
	}
	letters := utf8.RuneCountInString(lower)
	for n, start, end := 1, len(lower), 0; n <= min(longestSuffix, letters); n++ {
		_, size := utf8.DecodeLastRuneInString(lower[:start])
		start -= size
		e.add(suffix, lower[start:])
		if n <= longestCasedSuffix {
			e.add(casedSuffix, class, lower[start:])
		}
		if n <= longestPrefix {
			_, size = utf8.DecodeRuneInString(lower[end:])
			end += size
			e.add(prefix, lower[:end])
		}
	}
	e.add(length, strconv.Itoa(min(letters, 12)))
	e.add(shape, e.shapeOf(word))
}

func zeroDigit(r rune) rune {
	if '0' <= r && r <= '9' {
		return '0'
	}
	return r
}

// shapeOf collapses each run of capitals, small letters or digits: "McCoy-2" is XxXx-0.
func (e *extractor) shapeOf(word string) string {
	e.scratch = e.scratch[:0]
	last := rune(0)
	for _, r := range word {
		switch {
		case unicode.IsUpper(r):
			r = 'X'
		case unicode.IsLetter(r):
			r = 'x'
		case unicode.IsDigit(r):
			r = '0'
		case r > unicode.MaxLatin1 && unicode.IsSymbol(r):
			r = '☺'
		}
		if r != last && len(e.scratch) < 8 {
			e.scratch, last = utf8.AppendRune(e.scratch, r), r
		}
	}
	return string(e.scratch)
}

func (e *extractor) otherCasings(word, lower, class string) {
	if lower != word {
		tags, seen := e.lookUp(lower, "")
		e.add(otherCasing, class, "lower case", e.commonest(tags, seen))
		for _, tag := range tags {
			e.add(otherTag, class, e.lexicon.Tags[tag])
		}
	}
	first, size := utf8.DecodeRuneInString(lower)
	if initial := string(unicode.ToUpper(first)); initial != lower[:size] && initial+lower[size:] != word {
		e.add(otherCasing, class, "title case", e.commonest(e.lookUp(initial, lower[size:])))
	}
}

// relatives looks for the word with and without common English endings. In
// another language few are found, and the other features do the work.
func (e *extractor) relatives(lower string) {
	for _, ending := range [...]string{"s", "ed", "ing", "ly", "er", "est"} {
		if stem, ok := strings.CutSuffix(lower, ending); ok && len(stem) > 2 {
			for _, tag := range e.stemTags(stem) {
				e.add(lessEnding, ending, e.lexicon.Tags[tag])
			}
			continue
		}
		stem := lower
		if ending[0] == 'e' || ending[0] == 'i' {
			stem = strings.TrimSuffix(lower, "e")
		}
		if tags, seen := e.lookUp(stem, ending); len(tags) > 0 {
			e.add(withEnding, ending, e.commonest(tags, seen))
		}
	}
	// The last part of a compound decides its class: "overcooked", "e-mails".
	for start := max(2, len(lower)-12); start+4 <= len(lower); start++ {
		if tags, seen := e.lookUp(lower[start:], ""); len(tags) > 0 {
			e.add(lastPart, e.commonest(tags, seen))
			break
		}
	}
}

// stemTags undoes the spelling changes that endings cause: hop(e)d, hop(p)ed, carr(y)ied, box(e)s.
func (e *extractor) stemTags(stem string) []int32 {
	last := len(stem) - 1
	tags, _ := e.lookUp(stem, "")
	if len(tags) == 0 {
		tags, _ = e.lookUp(stem, "e")
	}
	if len(tags) == 0 && (stem[last] == stem[last-1] || stem[last] == 'e') {
		tags, _ = e.lookUp(stem[:last], "")
	}
	if trimmed, ok := strings.CutSuffix(strings.TrimSuffix(stem, "e"), "i"); ok && len(tags) == 0 {
		tags, _ = e.lookUp(trimmed, "y")
	}
	return tags
}

// history lets the guesser learn what else a word can be: one seen as VBD may well be VBN.
func (e *extractor) history(w Word, visit func(name string)) {
	if len(w.Tags) == 0 {
		return
	}
	lower, class, total := strings.ToLower(w.Text), caseClass(w), 0
	for i, tag := range w.Tags {
		e.add(seenAs, class, e.lexicon.Tags[tag])
		total += int(w.Counts[i])
	}
	times := "often"
	switch {
	case total == 1:
		times = "once"
	case total <= 4:
		times = "a few times"
	}
	e.add(seenTimes, times, e.commonest(w.Tags, w.Counts))
	_, size := utf8.DecodeLastRuneInString(lower)
	e.add(seenSuffix, lower[len(lower)-size:], e.commonest(w.Tags, w.Counts))
	e.flush(visit)
}

// lookUp returns the tags that stem+ending was seen with, and how often.
func (e *extractor) lookUp(stem, ending string) (tags, seen []int32) {
	return e.lexicon.Emissions.Row(e.lexicon.Words.Find(stem + ending))
}

func (e *extractor) commonest(tags, seen []int32) string {
	if len(tags) == 0 {
		return "unseen"
	}
	best := 0
	for i := range tags {
		if seen[i] > seen[best] {
			best = i
		}
	}
	return e.lexicon.Tags[tags[best]]
}
