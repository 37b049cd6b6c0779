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
	"github.com/tagtrellis/tagtrellis/core/internal/guess"
	"github.com/tagtrellis/tagtrellis/core/internal/intern"
)

// Unit is the step in which weights are stored.
const Unit = 1.0 / 16

// reach is how far a cue looks to either side.
const reach = 2

// Weights holds the cues that were found to matter.
type Weights struct {
	Cues intern.Numbers
	// ByTag holds cue × tag, in steps of Unit.
	ByTag counts.Rows
}

// Word is what a cue can see of a word. The zero value lies outside the sentence.
type Word struct {
	key       int32 // plus two; 1 if the word has none
	likeliest int16 // its likeliest tag, plus one
	ambiguous bool
}

// NewWord takes a word's key (or -1), its likeliest tag, and whether it has several candidates.
func NewWord(key, likeliest int, ambiguous bool) Word {
	return Word{int32(key + 2), int16(likeliest + 1), ambiguous}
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

// kinds describes each kind of cue: %w is a key, %t a tag, %n "odd" or "even".
// Model files store a kind by its index, so this list can only grow.
var kinds = [...]string{
	"is %w, after an %n number of them",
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
	sums  []float64
}

// Reset starts a sentence, and returns its words for the caller to fill in.
func (s *Sentence) Reset(words int) []Word {
	s.words = slices.Grow(s.words[:0], words+2*reach)[:words+2*reach]
	*(*[reach]Word)(s.words), *(*[reach]Word)(s.words[reach+words:]) = [reach]Word{}, [reach]Word{}
	return s.words[reach : reach+words]
}

// cuesAt returns the cues of word i, one of each kind.
func (s *Sentence) cuesAt(i int) [len(kinds)]uint64 {
	const quoteReach = 40 // parity is for quotation marks, and a bound keeps it linear
	w := (*[2*reach + 1]Word)(s.words[i:])
	this, parity := w[reach], int32(0)
	for _, earlier := range s.words[max(reach, i+reach-quoteReach) : i+reach] {
		if earlier.key == this.key {
			parity ^= 1
		}
	}
	return [...]uint64{
		Pack(0, this.key, parity),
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
func (s *Sentence) Apply(t *decode.Trellis, weights *Weights) {
	start, tags, values := weights.ByTag.Start, weights.ByTag.Column, weights.ByTag.Value
	s.eachAmbiguous(t, func(i int, sums []float64) {
		for _, cue := range s.cuesAt(i) {
			if number := weights.Cues.Find(cue); number >= 0 {
				for entry := start[number]; entry < start[number+1]; entry++ {
					sums[tags[entry]] += Unit * float64(values[entry])
				}
			}
		}
	})
}

// eachAmbiguous gives each ambiguous word candidates of its own, since the
// word's usual ones are shared, and sets their cues to what add sums by tag.
func (s *Sentence) eachAmbiguous(t *decode.Trellis, add func(i int, sums []float64)) {
	if s.sums == nil {
		s.sums = make([]float64, counts.MaxTags)
	}
	for i, word := range s.words[reach : len(s.words)-reach] {
		if !word.ambiguous {
			continue
		}
		shared, start := t.At(i), len(t.Candidates)
		for k := range shared {
			s.sums[shared[k].Tag] = 0 // the other tags' sums are never read
		}
		add(i, s.sums)
		t.Candidates = append(t.Candidates, shared...)
		for k := start; k < len(t.Candidates); k++ {
			t.Candidates[k].Cues = s.sums[t.Candidates[k].Tag]
		}
		t.Columns[i] = decode.Column{Start: int32(start), End: int32(len(t.Candidates))}
	}
}

// Votes returns the cues at position i that have a weight for a tag.
func (s *Sentence) Votes(i, tag int, weights *Weights, c *counts.Counts) (votes []guess.Vote) {
	if !s.words[i+reach].ambiguous {
		return nil
	}
	for _, cue := range s.cuesAt(i) {
		if weight := weights.ByTag.At(weights.Cues.Find(cue), tag); weight != 0 {
			votes = append(votes, guess.Vote{Feature: describe(cue, c), Weight: Unit * float64(weight)})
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
			name = []string{"even", "odd"}[part]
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
