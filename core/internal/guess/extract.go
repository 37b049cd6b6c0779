package guess

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/dictionary"
)

// Lengths are in letters.
const (
	longestSuffix       = 5
	longestCasedSuffix  = 2
	longestListedSuffix = 3
	longestPrefix       = 3
	longestLength       = 12
	longestShape        = 8
)

// extractor lists the features of one word at a time.
type extractor struct {
	lexicon Lexicon
	found   []feature
	scratch []byte
}

// features returns a word's features, which are valid until the next call.
func (e *extractor) features(w *Word) []feature {
	e.found = e.found[:0]
	lower := e.lexicon.LowerCase(w)
	class := caseClass(w)
	e.add(casing, class, "")
	// The dictionary says more of a word than its spelling and relatives could.
	if len(w.Entry.Tags) > 0 {
		e.listedEndings(w)
	} else {
		e.spelling(w.Text, lower.Text, class)
		e.relatives(lower.Text)
	}
	e.otherCasings(w, lower, class)
	e.listing(lower.Entry, class)
	e.history(w, lower.Text, class)
	return e.found
}

// add writes the feature in place, as WebAssembly copies a whole struct by a slow call out of the module.
func (e *extractor) add(kind byte, first, second string) *feature {
	e.found = slices.Grow(e.found, 1)[:len(e.found)+1]
	added := &e.found[len(e.found)-1]
	added.kind = kind
	added.parts[0] = first
	added.parts[1] = second
	added.parts[2] = ""
	return added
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

func (e *extractor) otherCasings(w, lower *Word, class string) {
	if lower.Text != w.Text {
		inLowerCase := e.add(otherCasing, class, "lower case")
		inLowerCase.parts[2] = e.commonest(lower.Tags, lower.Counts)
		for _, tag := range lower.Tags {
			e.add(otherTag, class, e.lexicon.Tags[tag])
		}
	}
	first, size := utf8.DecodeRuneInString(lower.Text)
	title := string(unicode.ToUpper(first)) + lower.Text[size:]
	if title != lower.Text && title != w.Text {
		inTitleCase := e.add(otherCasing, class, "title case")
		inTitleCase.parts[2] = e.commonest(e.lookUp(title, ""))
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
	trimmed, endsInI := strings.CutSuffix(strings.TrimSuffix(stem, "e"), "i")
	if len(tags) == 0 && endsInI {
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
func (e *extractor) listing(entry dictionary.Entry, class string) {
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
	total := w.Sightings()
	switch {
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
