// Package cue lets the words near an ambiguous word speak for or against its tags:
//
//	cues(tag) = exp(Σ weight(cue, tag))
//
// A cue such as "comes after “has been”" reaches further than a tag trigram, yet
// it depends on no other tag, so Viterbi is still exact.
package cue

import (
	"slices"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

// Unit is the step in which weights are stored.
const Unit = 1.0 / 16

// reach is how far a cue looks to either side.
const reach = 2

// Weights holds the cues that were found to matter.
type Weights struct {
	// Cues are sorted; see Pack.
	Cues []uint64
	// ByTag holds cue × tag, in steps of Unit.
	ByTag counts.Rows

	index weights.Index
}

// NewWeights indexes the cues.
func NewWeights(cues []uint64, byTag counts.Rows) *Weights {
	return &Weights{cues, byTag, weights.NewIndex(cues, &byTag)}
}

// Word is what a cue can see of a word. The zero value lies outside the sentence.
type Word struct {
	key       int32 // plus two; 1 if the word has none
	likeliest int16 // its likeliest tag, plus one
	ambiguous bool
	// quote marks ", and parity says whether an odd number of them came before.
	quote  bool
	parity int8
}

// NewWord takes a folded word, its key (or -1), its likeliest tag, and whether it has several candidates.
func NewWord(text string, key, likeliest int, ambiguous bool) Word {
	return Word{int32(key + 2), int16(likeliest + 1), ambiguous, text == `"`, 0}
}

// Pack joins a cue's kind and its two parts into a number that sorts by all three.
func Pack(kind, first, second int32) uint64 {
	return uint64(kind)<<56 | uint64(first)<<28 | uint64(second)
}

// Parts undoes Pack.
func Parts(cue uint64) (kind, first, second int32) {
	const mask = 1<<28 - 1
	return int32(cue >> 56), int32(cue >> 28 & mask), int32(cue & mask)
}

// kinds describes each kind of cue: %w is a key, %t a tag, %n the parity of a quotation mark.
// Model files store a kind by its index, so this list can only grow.
var kinds = [...]string{
	"is %w%n",
	"is %w, before %w",
	"is %w, after %w",
	"comes after %w",
	"comes before %w",
	"has %w two back",
	"has %w two ahead",
	"comes after %w %w",
	"is a likely %t in a sentence that ends with %w",
}

// Sentence finds the cues of one sentence at a time.
type Sentence struct {
	words []Word // with reach empty ones at each end
	sums  weights.Sums
}

// Reset starts a sentence, and returns its words for the caller to fill in.
func (s *Sentence) Reset(words int) []Word {
	s.words = slices.Grow(s.words[:0], words+2*reach)[:words+2*reach]
	*(*[reach]Word)(s.words), *(*[reach]Word)(s.words[reach+words:]) = [reach]Word{}, [reach]Word{}
	return s.words[reach : reach+words]
}

// cuesAt returns the cues of word i, one of each kind.
func (s *Sentence) cuesAt(i int) [len(kinds)]uint64 {
	w := (*[2*reach + 1]Word)(s.words[i:])
	this := w[reach]
	return [...]uint64{
		Pack(0, this.key, int32(this.parity)),
		Pack(1, this.key, w[reach+1].key),
		Pack(2, this.key, w[reach-1].key),
		Pack(3, w[reach-1].key, 0),
		Pack(4, w[reach+1].key, 0),
		Pack(5, w[reach-2].key, 0),
		Pack(6, w[reach+2].key, 0),
		Pack(7, w[reach-2].key, w[reach-1].key),
		Pack(8, int32(this.likeliest), s.words[len(s.words)-reach-1].key),
	}
}

// Apply adds the cues to the candidates of each ambiguous word.
func (s *Sentence) Apply(t *decode.Trellis, trained *Weights) {
	s.eachAmbiguous(t, Unit, func(i int, sums *weights.Sums) {
		cues := s.cuesAt(i)
		trained.index.AddTo(sums, cues[:])
	})
}

// eachAmbiguous gives each ambiguous word candidates of its own, since the word's
// usual ones are shared, and sets their cues to what add sums by tag, in steps of unit.
func (s *Sentence) eachAmbiguous(t *decode.Trellis, unit float64, add func(i int, sums *weights.Sums)) {
	words := s.words[reach : len(s.words)-reach]
	var quotes int8
	for i := range words {
		if !words[i].ambiguous {
			continue
		}
		if words[i].quote {
			words[i].parity, quotes = quotes, 1-quotes
		}
		shared, start := t.At(i), len(t.Candidates)
		for k := range shared {
			s.sums[shared[k].Tag] = 0 // the other tags' sums are never read
		}
		add(i, &s.sums)
		for _, candidate := range shared {
			candidate.Cues = unit * float64(s.sums[candidate.Tag])
			t.Candidates = append(t.Candidates, candidate)
		}
		t.Columns[i] = decode.Column{Start: int32(start), End: int32(len(t.Candidates))}
	}
}

// Votes returns the cues at position i that have a weight for a tag.
func (s *Sentence) Votes(i, tag int, trained *Weights, c *counts.Counts) (votes []weights.Vote) {
	if !s.words[i+reach].ambiguous {
		return nil
	}
	for _, cue := range s.cuesAt(i) {
		if weight := trained.index.At(cue, tag); weight != 0 {
			votes = append(votes, weights.Vote{Feature: describe(cue, c), Weight: Unit * float64(weight)})
		}
	}
	return votes
}

func describe(cue uint64, c *counts.Counts) string {
	kind, first, second := Parts(cue)
	pieces := strings.Split(kinds[kind], "%")
	for i, piece := range pieces[1:] {
		name, part := "(no word)", []int32{first, second}[i]
		switch {
		case piece[0] == 'n':
			name = []string{"", ", after an odd number of them"}[part]
		case piece[0] == 't' && part > 0:
			name = c.Tags[part-1]
		case part == 1:
			name = "a word of a new kind"
		case part > 1:
			name = "“" + c.Keys.Strings[part-2] + "”"
		}
		pieces[i+1] = name + piece[1:]
	}
	return strings.Join(pieces, "")
}
