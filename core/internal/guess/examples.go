package guess

import (
	"math"
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

const (
	// rare is the most often a word can have been seen for the guesser to learn from it.
	rare = 20
	// unlistedShare is how much a listed word teaches about words that are not.
	unlistedShare = 0.5
)

// example is a rare word in one place with one tag.
type example struct {
	features []int32
	tag      int
	weight   float64
}

// gatherer collects examples, and numbers their features.
type gatherer struct {
	extractor
	examples []example
	numbered []feature
	keys     intern.Numbers
}

// gather returns the examples of a corpus, and their features by number.
func gather(corpus *counts.Corpus, include func(int) bool, lexicon Lexicon) ([]example, []feature) {
	g := gatherer{extractor: extractor{lexicon: lexicon}}
	uses := rareUses(corpus, include, lexicon)
	for row := range uses.Len() {
		tags, times := uses.Row(row)
		if len(tags) == 0 {
			continue
		}
		spelling := corpus.Spellings[row/int(Places)]
		w := &Word{Text: spelling.Folded, Place: Place(row % int(Places)), Entry: lexicon.Dictionary.LookUp(spelling.Folded)}
		total := max(lexicon.Emissions.Sum(spelling.Word), uses.Sum(row))
		g.addWord(w, spelling.Word, tags, times, float64(total))
	}
	return g.examples, g.numbered
}

// rareUses counts the tags of rare words. It has a row for each spelling in each place.
func rareUses(corpus *counts.Corpus, include func(int) bool, lexicon Lexicon) counts.Rows {
	var uses counts.Tally
	for n, s := range corpus.Sentences {
		if include != nil && !include(n) {
			continue
		}
		layout := LayoutOf(s.Words)
		for i, spelling := range s.Spellings {
			if lexicon.Emissions.Sum(corpus.Spellings[spelling].Word) <= rare {
				row := int(spelling)*int(Places) + int(layout.PlaceOf(i, s.Words[i]))
				uses.Add(row, int(s.Tags[i]), 1)
			}
		}
	}
	return uses.Rows(len(corpus.Spellings) * int(Places))
}

// addWord makes two examples for each of a word's tags: as if it were unknown, and as
// it would be known had this one use of it been left out of the corpus.
// A listed word makes a third, for its spelling.
func (g *gatherer) addWord(w *Word, number int, tags, times []int32, total float64) {
	asUnknown := g.numbersOf(g.features(w))
	for i, tag := range tags {
		uses := float64(times[i])
		// Each word counts once as an unknown one, however often it was seen.
		g.examples = append(g.examples, example{asUnknown, int(tag), uses / total})
		if len(w.Entry.Tags) > 0 {
			asUnlisted := g.numbersOf(g.bySpelling(w))
			g.examples = append(g.examples, example{asUnlisted, int(tag), unlistedShare * uses / total})
		}
		if number >= 0 && total > 1 {
			history := g.numbersOf(g.byHistory(leaveOneOut(*w, &g.lexicon.Emissions, number, tag)))
			asKnown := slices.Concat(asUnknown, history)
			g.examples = append(g.examples, example{asKnown, int(tag), uses / math.Sqrt(total)})
		}
	}
}

func (g *gatherer) numbersOf(features []feature) []int32 {
	numbers := make([]int32, len(features))
	for i := range features {
		number := g.keys.Add(features[i].key())
		if number == len(g.numbered) {
			g.numbered = append(g.numbered, features[i])
		}
		numbers[i] = int32(number)
	}
	return numbers
}

// byHistory returns only the features that come from what a word was seen with.
func (e *extractor) byHistory(w *Word) []feature {
	e.found = e.found[:0]
	e.history(w, strings.ToLower(w.Text), caseClass(w))
	return e.found
}

// bySpelling returns the features of a listed word as if there were no dictionary.
func (e *extractor) bySpelling(w *Word) []feature {
	found := e.features(&Word{Text: w.Text, Place: w.Place})
	return slices.DeleteFunc(found, func(f feature) bool { return f.kind == unlisted })
}

func leaveOneOut(w Word, emissions *counts.Rows, word int, left int32) *Word {
	tags, seen := emissions.Row(word)
	for i, tag := range tags {
		count := seen[i]
		if tag == left {
			count--
		}
		if count > 0 {
			w.Tags = append(w.Tags, tag)
			w.Counts = append(w.Counts, count)
		}
	}
	return &w
}
