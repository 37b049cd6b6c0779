package cue

import (
	"slices"

	"github.com/tagtrellis/tagtrellis/core/internal/weights"
)

// reach is how far a part of a cue looks to either side.
const reach = 2

// Sentence finds the cues of one sentence at a time.
type Sentence struct {
	// traits holds those of each word in turn, with reach empty words at each end.
	traits []int32
	words  []role

	// These are scratch.
	cues      [len(kinds)]uint64
	selection weights.Selection
	sums      []int32
}

// window holds the traits of a word and its neighbours. It has room for any byte as an
// index, so reading it needs no bounds check.
type window [256]int32

// Reset starts a sentence, whose words the caller must then Set.
func (s *Sentence) Reset(words int) {
	size := words*traits + len(window{})
	s.traits = slices.Grow(s.traits[:0], size)[:size]
	s.words = slices.Grow(s.words[:0], words)[:words]
	afterLast := (reach + words) * traits
	clear(s.traits[afterLast : afterLast+reach*traits])
}

// Set puts a word at position i. It copies trait by trait, as WebAssembly copies
// a whole array by a slow call out of the module.
func (s *Sentence) Set(i int, w *Word) {
	s.words[i] = w.role
	its := s.traitsAt(i)
	its[key] = w.traits[key]
	its[likeliest] = w.traits[likeliest]
	its[lowerLikeliest] = w.traits[lowerLikeliest]
	its[rivals] = w.traits[rivals]
	its[gist] = w.traits[gist]
	its[casing] = w.traits[casing]
	its[familiarity] = w.traits[familiarity]
	its[lastLetter] = w.traits[lastLetter]
}

func (s *Sentence) traitsAt(i int) *[traits]int32 {
	return (*[traits]int32)(s.traits[(reach+i)*traits:])
}

// places says where in a window the three parts of each kind are.
var places = func() (places [len(kinds)][3]uint8) {
	for n, kind := range kinds {
		places[n] = [3]uint8{uint8(nothing), uint8(nothing), uint8(nothing)}
		for m, part := range kind.parts {
			places[n][m] = uint8(reach+part.offset)*traits + uint8(part.trait)
		}
	}
	return places
}()

// cuesAt returns the cues of word i, one of each kind. They are valid until the next call.
func (s *Sentence) cuesAt(i int) []uint64 {
	around := (*window)(s.traits[i*traits:])
	for n := range places {
		first := around[places[n][0]]
		second := around[places[n][1]]
		third := around[places[n][2]]
		s.cues[n] = Pack(int32(n), first, second|third<<(partBits/2))
	}
	return s.cues[:]
}
