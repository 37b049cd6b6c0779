// Package cue lets the words around an ambiguous word speak for or against its tags:
//
//	cues(tag) = exp(Σ weight(cue, tag))
//
// A cue such as "comes after “has been”" or "has no other likely verb" reaches further
// than a tag trigram, yet it depends on no chosen tag, so Viterbi is still exact.
package cue

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

// Unit is the step in which weights are stored.
const Unit = 1.0 / 16

// reach is how far a part of a cue looks to either side.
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

// Sentence finds the cues of one sentence at a time.
type Sentence struct {
	words []Word // with reach empty ones at each end
	cues  [len(kinds)]uint64
	sums  weights.Sums
}

// Reset starts a sentence, and returns its words for the caller to fill in.
func (s *Sentence) Reset(words int) []Word {
	s.words = slices.Grow(s.words[:0], words+2*reach)[:words+2*reach]
	clear(s.words[:reach])
	clear(s.words[reach+words:])
	return s.inside()
}

func (s *Sentence) inside() []Word { return s.words[reach : len(s.words)-reach] }

// cuesAt returns the cues of word i, one of each kind. They are valid until the next call.
func (s *Sentence) cuesAt(i int) []uint64 {
	value := func(p part) int32 { return s.words[i+reach+int(p.offset)].traits[p.trait] }
	for n := range kinds {
		parts := &kinds[n].parts
		s.cues[n] = Pack(int32(n), value(parts[0]), value(parts[1])|value(parts[2])<<(partBits/2))
	}
	return s.cues[:]
}

// Apply adds the cues to the candidates of each ambiguous word.
func (s *Sentence) Apply(t *decode.Trellis, trained *Weights) {
	s.survey()
	words := s.inside()
	for i := range words {
		if !words[i].ambiguous {
			continue
		}
		candidates := t.Own(i)
		for k := range candidates {
			s.sums[candidates[k].Tag] = 0 // the other tags' sums are never read
		}
		trained.index.AddTo(&s.sums, s.cuesAt(i))
		for k := range candidates {
			candidates[k].Cues = Unit * float64(s.sums[candidates[k].Tag])
		}
	}
}

// Votes returns the cues at position i that have a weight for a tag.
func (s *Sentence) Votes(i, tag int, trained *Weights, c *counts.Counts) (votes []weights.Vote) {
	if !s.words[i+reach].ambiguous {
		return nil
	}
	for n, cue := range s.cuesAt(i) {
		if weight := trained.index.At(cue, tag); weight != 0 {
			votes = append(votes, weights.Vote{Feature: s.describe(&kinds[n], i, c), Weight: Unit * float64(weight)})
		}
	}
	return votes
}
