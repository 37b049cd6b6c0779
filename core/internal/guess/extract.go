package guess

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

const longestSuffix, longestCasedSuffix, longestListedSuffix, longestPrefix = 5, 2, 3, 3

// extractor lists the features of one word at a time.
type extractor struct {
	lexicon Lexicon
	found   []feature
	scratch []byte
}

// features returns a word's features, which are valid until the next call.
func (e *extractor) features(w *Word) []feature {
	e.found = e.found[:0]
	lower, class := strings.ToLower(w.Text), caseClass(w)
	e.add(casing, class, "")
	// The dictionary says more of a word than its spelling and relatives could.
	if len(w.Entry.Tags) > 0 {
		e.listedEndings(w)
	} else {
		e.spelling(w.Text, lower, class)
		e.relatives(lower)
	}
	e.otherCasings(w.Text, lower, class)
	e.listing(w, lower, class)
	e.history(w, lower, class)
	return e.found
}

func (e *extractor) add(kind byte, first, second string) {
	e.found = append(e.found, feature{kind, [3]string{first, second}})
}

func caseClass(w *Word) string {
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
	letters, outline := len(lower), "x"
	if !isPlain(word) {
		letters, outline = utf8.RuneCountInString(lower), e.shapeOf(word)
		lower = e.oddities(lower)
	}
	for n, start, end := 1, len(lower), 0; n <= min(longestSuffix, letters); n++ {
		_, size := utf8.DecodeLastRuneInString(lower[:start])
		start -= size
		e.add(suffix, lower[start:], "")
		if n <= longestCasedSuffix {
			e.add(casedSuffix, class, lower[start:])
		}
		if n <= longestPrefix {
			_, size = utf8.DecodeRuneInString(lower[end:])
			end += size
			e.add(prefix, lower[:end], "")
		}
	}
	e.add(length, strconv.Itoa(min(letters, 12)), "")
	e.add(shape, outline, "")
}

// isPlain reports whether a word is all a to z, as most are.
func isPlain(word string) bool {
	for i := range len(word) {
		if word[i]-'a' > 'z'-'a' {
			return false
		}
	}
	return true
}

// oddities notes digits, hyphens and addresses, and returns the word with every digit made 0.
func (e *extractor) oddities(lower string) string {
	if strings.Contains(lower, "-") {
		e.add(contains, "a hyphen", "")
	}
	if strings.Contains(lower, "@") || strings.Contains(lower, "://") || strings.HasPrefix(lower, "www.") {
		e.add(contains, "an address", "")
	}
	if counts.HasDigit(lower) {
		e.add(contains, "a digit", "")
		return strings.Map(zeroDigit, lower)
	}
	return lower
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
		e.found = append(e.found, feature{otherCasing, [3]string{class, "lower case", e.commonest(tags, seen)}})
		for _, tag := range tags {
			e.add(otherTag, class, e.lexicon.Tags[tag])
		}
	}
	first, size := utf8.DecodeRuneInString(lower)
	if initial := string(unicode.ToUpper(first)); initial != lower[:size] && initial+lower[size:] != word {
		e.found = append(e.found, feature{otherCasing, [3]string{class, "title case", e.commonest(e.lookUp(initial, lower[size:]))}})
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
			e.add(lastPart, e.commonest(tags, seen), "")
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

// listedEndings tell apart words that are listed alike: an -ing noun from any other.
func (e *extractor) listedEndings(w *Word) {
	mostly := e.commonest(w.Entry.Tags, w.Entry.Weights)
	start := len(w.Text)
	for n := 0; n < longestListedSuffix && start > 0; n++ {
		_, size := utf8.DecodeLastRuneInString(w.Text[:start])
		start -= size
		e.add(listedSuffix, w.Text[start:], mostly)
	}
}

// listing lets the guesser learn how far to trust the dictionary, and what it means to be missing from it.
func (e *extractor) listing(w *Word, lower, class string) {
	entry := w.Entry
	if lower != w.Text {
		entry = e.lexicon.Dictionary.LookUp(lower)
	}
	switch {
	case len(entry.Tags) > 0:
		e.add(listedMostly, class, e.commonest(entry.Tags, entry.Weights))
	case len(e.lexicon.Dictionary.Paradigm) > 0:
		e.add(unlisted, class, "")
	}
	for i, tag := range entry.Tags {
		e.add(listedAs, e.lexicon.Tags[tag], strconv.Itoa(int(entry.Weights[i])))
	}
}

// history lets the guesser learn what else a word can be: one seen as VBD may well be VBN.
func (e *extractor) history(w *Word, lower, class string) {
	if len(w.Tags) == 0 {
		return
	}
	for _, tag := range w.Tags {
		e.add(seenAs, class, e.lexicon.Tags[tag])
	}
	times := "often"
	switch total := w.Sightings(); {
	case total == 1:
		times = "once"
	case total <= 4:
		times = "a few times"
	}
	e.add(seenTimes, times, e.commonest(w.Tags, w.Counts))
	_, size := utf8.DecodeLastRuneInString(lower)
	e.add(seenSuffix, lower[len(lower)-size:], e.commonest(w.Tags, w.Counts))
}

// lookUp returns the tags that stem+ending was seen with, and how often.
func (e *extractor) lookUp(stem, ending string) (tags, seen []int32) {
	if ending != "" {
		return e.lexicon.Emissions.Row(e.lexicon.Words.Find(stem + ending))
	}
	return e.lexicon.Emissions.Row(e.lexicon.Words.Find(stem))
}

func (e *extractor) commonest(tags, seen []int32) string {
	if len(tags) == 0 {
		return unseen
	}
	best := 0
	for i := range tags {
		if seen[i] > seen[best] {
			best = i
		}
	}
	return e.lexicon.Tags[tags[best]]
}
